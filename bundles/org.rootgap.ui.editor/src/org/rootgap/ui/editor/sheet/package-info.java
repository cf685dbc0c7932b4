/** Customers, depots and vehicle types as rows of text: read, checked and pasted. No widgets. */
package org.rootgap.ui.editor.sheet;
