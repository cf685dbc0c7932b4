/** A sheet as a table that is edited in place, sorted, filtered, copied and pasted. */
package org.rootgap.ui.editor.table;
