package org.rootgap.model.table;

import java.util.Optional;

/**
 * A column and what it is read as.
 *
 * @param index counted from 0
 * @param field empty where the column is left out
 * @param unit of its bare numbers; empty where they are taken as they are
 */
public record Column(int index, String header, Optional<Field> field, Optional<Unit> unit) {}
