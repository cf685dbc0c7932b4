package org.rootgap.io.stops;

import java.util.function.Consumer;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Project;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.table.Problem;
import org.rootgap.model.table.TableImport;
import org.rootgap.model.table.TableImporter;

/** A format of tables: each gives its sheets, and all are understood in the same way. */
public abstract class SheetImporter implements TableImporter {
  /** For the formats. */
  protected SheetImporter() {}

  @Override
  public Project read(Source source, Consumer<String> warnings) throws FileException {
    StopTables tables = new StopTables();
    TableImport result = tables.interpret(tables.guess(sheets(source)));
    if (result.instance().isEmpty()) {
      Problem first = result.errors().get(0);
      throw new FileException(first.place(), first.cause());
    }
    result.tables().forEach(table -> warnings.accept(table.summary()));
    result.problems().forEach(problem -> warnings.accept(problem.message()));
    return new Project(result.instance().get());
  }
}
