package org.rootgap.io.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.rootgap.io.text.Decimals;
import org.rootgap.model.Customer;
import org.rootgap.model.Instance;
import org.rootgap.model.RouteCount;
import org.rootgap.model.Site;
import org.rootgap.model.VehicleType;

/** Writes the lines of numbers of a benchmark file. */
final class Rows {
  private final StringBuilder text = new StringBuilder();

  Rows line(String line) {
    text.append(line).append('\n');
    return this;
  }

  Rows numbers(double... values) {
    return line(DoubleStream.of(values).mapToObj(Decimals::exact).collect(Collectors.joining(" ")));
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** The number of a type's vehicles. These layouts cannot say "no limit". */
  static int vehicles(VehicleType type, Instance instance) {
    int most = type.count().most();
    return most == RouteCount.UNLIMITED ? Math.max(1, instance.customers().size()) : most;
  }

  static double demand(Site site) {
    return site instanceof Customer customer ? customer.demand() : 0;
  }

  static double service(Site site) {
    return site instanceof Customer customer ? customer.service() : 0;
  }
}
