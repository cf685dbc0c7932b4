/** The compact bytes in which checkpoints are stored, and a cluster's members talk. */
package org.rootgap.model.wire;
