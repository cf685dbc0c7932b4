/**
 * What the views meet through: the open documents, their edits, selection, shown plan and runs.
 * Everything here belongs to the UI thread unless it says otherwise.
 */
package org.rootgap.ui.session;
