/** Writes an instance only in a format from which the same problem is read back. */
package org.rootgap.io.convert;
