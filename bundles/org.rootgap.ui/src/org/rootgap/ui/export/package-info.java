/** Exports the shown plan, map or chart through the installed formats. */
package org.rootgap.ui.export;
