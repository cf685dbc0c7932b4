package org.rootgap.io.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import org.rootgap.io.convert.CheckedExporter;
import org.rootgap.model.Instance;
import org.rootgap.model.Point;
import org.rootgap.model.Site;
import org.rootgap.model.TimeWindow;
import org.rootgap.model.VehicleType;

/** Writes an instance in Solomon's layout. */
public final class SolomonExporter extends CheckedExporter {
  /** For the extension registry. */
  public SolomonExporter() {
    super("Solomon's layout", new SolomonImporter());
  }

  @Override
  protected void writeBestEffort(Instance instance, OutputStream out) throws IOException {
    VehicleType type = instance.vehicleTypes().get(0);
    String name = instance.name().replaceAll("\\s", " ");
    Rows rows =
        new Rows()
            .line(name.matches("(?i)(?!vehicle|cust)\\p{Alnum}.*") ? name : "Instance " + name)
            .line("\nVEHICLE\nNUMBER CAPACITY")
            .numbers(Rows.vehicles(type, instance), type.capacity())
            .line("\nCUSTOMER\n" + String.join("  ", SolomonImporter.COLUMNS) + "\n");
    int number = 0;
    for (Site site : instance.sites()) {
      Point place = site.location().orElseThrow(() -> cannotHold("sites without coordinates"));
      TimeWindow window = site.window();
      rows.numbers(
          number++,
          place.x(),
          place.y(),
          Rows.demand(site),
          window.ready(),
          window.due(),
          Rows.service(site));
    }
    rows.writeTo(out);
  }
}
