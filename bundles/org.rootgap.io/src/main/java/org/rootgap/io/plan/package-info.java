/** What the formats of plans share. */
package org.rootgap.io.plan;
