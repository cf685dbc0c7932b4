/** What importers and exporters are, and what passes between them and the rest of Rootgap. */
package org.rootgap.model.exchange;
