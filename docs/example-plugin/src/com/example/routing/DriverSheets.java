package com.example.routing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.rootgap.model.check.RouteReport;
import org.rootgap.model.check.Visit;
import org.rootgap.model.exchange.Export;
import org.rootgap.model.exchange.Exporter;

/** Writes a checklist for each driver, in Markdown. */
public final class DriverSheets implements Exporter {
  @Override
  public void write(Export export, OutputStream out) throws IOException {
    StringBuilder text = new StringBuilder();
    int number = 0;
    for (RouteReport route : export.run().report().orElseThrow().routes()) {
      text.append("## Route " + ++number + ", from " + route.depot().id() + "\n\n");
      for (Visit visit : route.visits()) text.append("- [ ] " + visit.customer().id() + "\n");
      text.append('\n');
    }
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
