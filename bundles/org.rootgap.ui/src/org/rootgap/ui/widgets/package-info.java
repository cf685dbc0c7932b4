/** The small parts that views, editors and dialogs are built from. */
package org.rootgap.ui.widgets;
