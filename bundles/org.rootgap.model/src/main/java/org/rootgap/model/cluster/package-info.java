/** What carries bytes between a coordinator and its workers. */
package org.rootgap.model.cluster;
