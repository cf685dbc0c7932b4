/** What the text formats share: lines, words and numbers, with faults that name their line. */
package org.rootgap.io.text;
