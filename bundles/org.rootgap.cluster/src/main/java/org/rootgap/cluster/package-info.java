/**
 * A cluster on Apache Ignite 2. The coordinator is its one server and the workers are clients, so a
 * worker opens no port, and one that hangs holds nobody else up.
 */
package org.rootgap.cluster;
