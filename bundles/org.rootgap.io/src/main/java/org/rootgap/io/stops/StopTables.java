package org.rootgap.io.stops;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rootgap.model.table.Role;
import org.rootgap.model.table.Sheet;
import org.rootgap.model.table.TableImport;
import org.rootgap.model.table.TableInterpreter;
import org.rootgap.model.table.TableRequest;

/** Makes instances of tables of stops, depots, vehicles, distances and times. */
public final class StopTables implements TableInterpreter {
  @Override
  public TableRequest guess(List<Sheet> sheets) {
    Sheet stops = pick(Role.STOPS, sheets);
    TableRequest request = new TableRequest(stops);
    for (Sheet sheet : sheets) {
      Optional<Role> role = roleByName(sheet);
      if (sheet != stops && role.isPresent() && request.table(role.get()).isEmpty())
        request = request.withTable(role.get(), sheet);
    }
    return request;
  }

  @Override
  public Sheet pick(Role role, List<Sheet> sheets) {
    if (sheets.size() == 1) return sheets.get(0);
    List<Sheet> named =
        sheets.stream().filter(it -> roleByName(it).equals(Optional.of(role))).toList();
    List<Sheet> unnamed = sheets.stream().filter(it -> roleByName(it).isEmpty()).toList();
    List<Sheet> candidates = !named.isEmpty() ? named : !unnamed.isEmpty() ? unnamed : sheets;
    if (role.isMatrix()) return candidates.get(0);
    return Collections.max(
        candidates, Comparator.comparingLong(it -> HeaderRow.find(it, role).known()));
  }

  @Override
  public TableImport interpret(TableRequest request) {
    return new Interpretation(request).result();
  }

  private static Optional<Role> roleByName(Sheet sheet) {
    String name = Heading.of(sheet.name()).joined();
    return Stream.of(Role.values()).filter(role -> name.matches(sheetNames(role))).findFirst();
  }

  private static String sheetNames(Role role) {
    return switch (role) {
      case STOPS -> "(stop|customer|client|order|job|visit)s?|deliveries";
      case DEPOTS -> "(depot|warehouse|hub)s?";
      case FLEET -> "(vehicle|truck|van)(type)?s?|fleet";
      case DISTANCES -> "(distance|cost)matrix|distances?|matrix";
      case TIMES -> "(travel|driving)?(time|duration)(s|matrix)";
    };
  }
}
