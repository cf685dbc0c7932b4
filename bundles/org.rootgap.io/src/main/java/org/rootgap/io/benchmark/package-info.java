/**
 * The layouts of benchmark sets that have no keywords: Solomon's, Cordeau's and the TSPTW matrix.
 */
package org.rootgap.io.benchmark;
