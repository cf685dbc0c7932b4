package org.rootgap.io.convert;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rootgap.model.Instance;
import org.rootgap.model.RouteCount;
import org.rootgap.model.VehicleType;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Importer;
import org.rootgap.model.exchange.InstanceExporter;
import org.rootgap.model.exchange.Project;
import org.rootgap.model.exchange.Source;

/**
 * Writes what a format can say of an instance, reads that back, and refuses unless it is the same
 * problem. So no writer needs a list of all that its format lacks.
 */
public abstract class CheckedExporter implements InstanceExporter {
  private final String format;
  private final Importer importer;

  /**
   * For a format and its reader.
   *
   * @param format its name in messages
   */
  protected CheckedExporter(String format, Importer importer) {
    this.format = format;
    this.importer = importer;
  }

  /** Writes as much as the format holds of an instance that has a depot and a vehicle. */
  protected abstract void writeBestEffort(Instance instance, OutputStream out) throws IOException;

  /** The refusal of something that the format has no place for. */
  protected final IOException cannotHold(String what) {
    return new IOException(format + " cannot hold " + what + "; .rootgap holds everything");
  }

  @Override
  public final void write(Project project, OutputStream out, Consumer<String> warnings)
      throws IOException {
    Instance instance = withCountOnItsOneType(project.instance());
    if (instance.depots().isEmpty() || instance.vehicleTypes().isEmpty())
      throw cannotHold("an instance without a depot or a vehicle");
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    writeBestEffort(instance, written);
    Instance back;
    try {
      back =
          importer.read(new Source("the result", written.toByteArray()), unused -> {}).instance();
    } catch (FileException e) {
      throw cannotHold("this instance (" + e.getMessage() + ")");
    }
    Comparison comparison = new Comparison(instance, back);
    Optional<String> difference = comparison.difference();
    if (difference.isPresent()) throw cannotHold(difference.get());
    comparison.losses().forEach(loss -> warnings.accept(format + " does not keep " + loss));
    if (!project.plans().isEmpty()) warnings.accept(format + " does not keep plans");
    written.writeTo(out);
  }

  private static Instance withCountOnItsOneType(Instance instance) {
    if (instance.vehicleTypes().size() != 1) return instance;
    VehicleType type = instance.vehicleTypes().get(0);
    int least = Math.max(type.count().least(), instance.routeCount().least());
    int most = Math.min(type.count().most(), instance.routeCount().most());
    if (least > most) return instance;
    return instance
        .withVehicleTypes(List.of(type.withCount(new RouteCount(least, most))))
        .withRouteCount(RouteCount.FREE);
  }
}
