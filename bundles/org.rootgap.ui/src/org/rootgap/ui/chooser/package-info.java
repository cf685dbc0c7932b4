/** Asks the user for files, and remembers the recent ones. */
package org.rootgap.ui.chooser;
