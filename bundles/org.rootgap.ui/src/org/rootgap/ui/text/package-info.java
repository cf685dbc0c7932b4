/** Reads the numbers that users type, and words figures and states for them. No widgets. */
package org.rootgap.ui.text;
