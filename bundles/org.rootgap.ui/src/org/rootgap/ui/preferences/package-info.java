/** The user's preferences, and the theme that follows from them. */
package org.rootgap.ui.preferences;
