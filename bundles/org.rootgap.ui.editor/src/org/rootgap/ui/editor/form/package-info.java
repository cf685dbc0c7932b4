/** Labelled fields: those of the selected sites, and the settings of the instance. */
package org.rootgap.ui.editor.form;
