/** Shows the pictures of {@code org.rootgap.render} in SWT, without painting on the UI thread. */
package org.rootgap.ui.canvas;
