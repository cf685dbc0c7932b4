package org.rootgap.io.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.rootgap.io.text.Line;
import org.rootgap.io.text.Words;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.Instance;
import org.rootgap.model.MatrixTravel;
import org.rootgap.model.RouteCount;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.VehicleType;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.Project;
import org.rootgap.model.exchange.Source;

/**
 * Reads the matrix layout for one vehicle with time windows: n, an n by n matrix that has the
 * service times in it, and n windows. Node 0 is the depot.
 */
public final class TsptwImporter implements Importer {
  @Override
  public boolean recognises(Source source) {
    List<Line> lines = Line.first(2, source);
    return lines.size() == 2
        && lines.get(0).isWholeNumbers(1)
        && !Character.isUpperCase(lines.get(1).text().charAt(0));
  }

  @Override
  public Project read(Source source, Consumer<String> warnings) throws FileException {
    List<Line> lines = Line.all(source);
    Line header = lines.get(0);
    int size = header.count(header.text(), "the number of nodes");
    if (size == 0) throw header.fault("there must be at least one node, for the depot");
    List<Line> body = lines.subList(1, lines.size());
    long expected = size * (size + 2L);
    long found = Words.count(body);
    if (found != expected) {
      throw lines
          .get(lines.size() - 1)
          .fault(
              "a matrix and windows for "
                  + size
                  + " nodes need "
                  + expected
                  + " numbers, and the file has "
                  + found);
    }
    Words words = new Words(body);
    double[][] matrix = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) matrix[from][to] = words.nextLeg(from == to);
    }
    List<String> ids = IntStream.range(0, size).mapToObj(Integer::toString).toList();
    Depot depot = new Depot(ids.get(0), "", Optional.empty(), nextWindow(words));
    List<Customer> customers = new ArrayList<>();
    for (String id : ids.subList(1, size))
      customers.add(new Customer(id, "", Optional.empty(), nextWindow(words), 0, 0));
    VehicleType vehicle =
        VehicleType.of("vehicle", depot.id(), Double.POSITIVE_INFINITY)
            .withCount(RouteCount.atMost(1));
    return new Project(
        new Instance(
            source.stem(),
            List.of(depot),
            customers,
            List.of(vehicle),
            new MatrixTravel(ids, matrix)));
  }

  private static TimeWindow nextWindow(Words words) throws FileException {
    String ready = words.next();
    String due = words.next();
    return words.line().window(ready, due);
  }
}
