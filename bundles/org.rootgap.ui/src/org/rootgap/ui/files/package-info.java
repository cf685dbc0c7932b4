/** Opens, saves and closes documents, and offers unsaved work back after a crash. */
package org.rootgap.ui.files;
