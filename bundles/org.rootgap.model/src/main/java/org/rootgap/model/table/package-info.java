/**
 * Importing analysts' tables, whatever their format. A {@link org.rootgap.model.table.TableRequest}
 * holds the sheets and the user's choices, and a {@link org.rootgap.model.table.TableInterpreter}
 * says what they give.
 */
package org.rootgap.model.table;
