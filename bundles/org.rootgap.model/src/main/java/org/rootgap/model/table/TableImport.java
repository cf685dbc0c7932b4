package org.rootgap.model.table;

import java.util.List;
import java.util.Optional;
import org.rootgap.model.Instance;
import org.rootgap.model.Site;

/**
 * What some tables give.
 *
 * @param tables in the order of {@link Role}
 * @param problems by table and row; the first thousand
 * @param sites the depots and customers that could be read, to show even while there are errors
 * @param crs the coordinate system of the sites; empty on a plain plane
 * @param instance present exactly when no problem is an error
 */
public record TableImport(
    List<TablePreview> tables,
    List<Problem> problems,
    List<Site> sites,
    Optional<String> crs,
    Optional<Instance> instance) {
  /** Copies the lists. */
  public TableImport {
    tables = List.copyOf(tables);
    problems = List.copyOf(problems);
    sites = List.copyOf(sites);
  }

  /** The table that has this role. */
  public Optional<TablePreview> table(Role role) {
    return tables.stream().filter(table -> table.role() == role).findFirst();
  }

  /** The problems that keep the tables from being an instance. */
  public List<Problem> errors() {
    return problems.stream().filter(Problem::isError).toList();
  }
}
