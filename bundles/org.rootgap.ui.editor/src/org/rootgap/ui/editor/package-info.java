/** The editor of an instance: a page for each kind of row, and one for its settings. */
package org.rootgap.ui.editor;
