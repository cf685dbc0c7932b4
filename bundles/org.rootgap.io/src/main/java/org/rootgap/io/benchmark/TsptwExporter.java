package org.rootgap.io.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.rootgap.io.convert.CheckedExporter;
import org.rootgap.model.Instance;
import org.rootgap.model.Legs;
import org.rootgap.model.Site;

/** Writes a tour with time windows as a matrix and a row for each window. */
public final class TsptwExporter extends CheckedExporter {
  /** For the extension registry. */
  public TsptwExporter() {
    super("A TSPTW matrix", new TsptwImporter());
  }

  @Override
  protected void writeBestEffort(Instance instance, OutputStream out) throws IOException {
    if (instance.vehicleTypes().stream().mapToLong(type -> type.count().most()).sum() > 1)
      throw cannotHold("more than one vehicle");
    List<Site> sites = instance.sites();
    Legs legs = instance.legs();
    Rows rows = new Rows().numbers(sites.size());
    for (int site = 0; site < sites.size(); site++) {
      int from = site;
      rows.numbers(
          IntStream.range(0, sites.size()).mapToDouble(to -> legs.distance(from, to)).toArray());
    }
    sites.forEach(site -> rows.numbers(site.window().ready(), site.window().due()));
    rows.writeTo(out);
  }
}
