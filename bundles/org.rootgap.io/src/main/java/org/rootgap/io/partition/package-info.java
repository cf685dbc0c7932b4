/** Readers of set partitioning problems. */
package org.rootgap.io.partition;
