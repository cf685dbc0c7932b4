/** The start page, and new instances. */
package org.rootgap.ui.start;
