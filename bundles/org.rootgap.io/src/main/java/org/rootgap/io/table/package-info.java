/** Routes and traces as tables, in CSV and XLSX. */
package org.rootgap.io.table;
