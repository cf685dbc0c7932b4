/** The application: its window, layout, commands and status line. */
package org.rootgap.ui;
