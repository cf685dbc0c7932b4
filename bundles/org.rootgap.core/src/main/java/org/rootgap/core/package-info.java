/**
 * Reads the extension points, and takes a problem from file to checked plan. It names no solver,
 * engine or format. Start at {@link org.rootgap.core.Catalogue}.
 */
package org.rootgap.core;
