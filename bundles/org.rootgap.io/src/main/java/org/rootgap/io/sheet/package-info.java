/** Reads the cells of CSV and XLSX files, and the numbers in them, whatever a table is about. */
package org.rootgap.io.sheet;
