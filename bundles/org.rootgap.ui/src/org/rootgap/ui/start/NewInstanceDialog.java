package org.rootgap.ui.start;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.rootgap.geo.Crs;
import org.rootgap.geo.GeodesicTravel;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.Instance;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.RouteCount;
import org.rootgap.model.Travel;
import org.rootgap.ui.files.Opening;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.text.Typed;
import org.rootgap.ui.widgets.Form;
import org.rootgap.ui.widgets.FormDialog;

/** Asks for a new instance: an empty one to draw, or a generated one. */
public final class NewInstanceDialog extends FormDialog<Instance> {
  private static final List<String> KINDS =
      List.of("An empty plane", "An empty globe, in longitude and latitude", "Generated customers");
  private static final int PLANE = 0;
  private static final int GENERATED = 2;
  private static final List<String> CLUSTERINGS =
      List.of("None", "Half of the customers", "All customers");
  private static final int MOST_CUSTOMERS = 20_000;

  private NewInstanceDialog() {
    super("New Instance", "Create");
  }

  /** Asks, and opens the new instance. */
  public static void show() {
    new NewInstanceDialog().ask().map(Document::new).ifPresent(Opening::show);
  }

  @Override
  protected Supplier<Instance> build(Form form) {
    Text name = form.text("&Name", "", "Untitled");
    Combo kind = form.choice("&Start with", KINDS, PLANE);
    Text size = form.text("&Customers", "50", "");
    Combo clustering = form.choice("C&lustering", CLUSTERINGS, 1);
    Text length = form.text("Stops per &route", "8", "");
    Text seed = form.text("S&eed", "1", "");
    Supplier<Integer> customers =
        checked(size, text -> Typed.whole("Customers", text, 1, MOST_CUSTOMERS));
    Supplier<Integer> stops =
        checked(length, text -> Typed.whole("Stops per route", text, 1, MOST_CUSTOMERS));
    Supplier<Integer> seeded = checked(seed, text -> Typed.count("The seed", text, 0));
    Runnable followKind =
        () -> {
          for (Control field : List.of(size, clustering, length, seed)) {
            field.setEnabled(kind.getSelectionIndex() == GENERATED);
          }
          revise();
        };
    kind.addListener(SWT.Selection, event -> followKind.run());
    followKind.run();
    return () -> {
      String title = name.getText().strip();
      if (kind.getSelectionIndex() != GENERATED)
        return empty(title, kind.getSelectionIndex() == PLANE);
      double clustered = clustering.getSelectionIndex() / (CLUSTERINGS.size() - 1.0);
      return new Generator(customers.get(), clustered, stops.get(), seeded.get()).generate(title);
    };
  }

  private static Instance empty(String name, boolean planar) {
    Optional<String> crs = planar ? Optional.empty() : Optional.of(Crs.WGS84.code());
    Travel travel = planar ? new PlanarTravel(DistanceRule.EXACT) : new GeodesicTravel(crs.get());
    return new Instance(name, List.of(), List.of(), List.of(), RouteCount.FREE, travel, crs);
  }
}
