package org.rootgap.ui.roads;

import java.nio.file.Path;
import org.rootgap.core.Catalogue;
import org.rootgap.core.Roads;
import org.rootgap.model.Instance;
import org.rootgap.model.roads.RoadTravel;
import org.rootgap.ui.chooser.FileChooser;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.widgets.Prompts;

/** Puts a document on the roads of an extract, and opens those of one that was saved on them. */
public final class RoadChoice {
  private RoadChoice() {}

  /** Whether this product has roads at all. */
  public static boolean isInstalled() {
    return !roads().extensions().isEmpty();
  }

  /** Asks for an extract, and takes its distances and times as one step to undo. */
  public static void choose(Document document) {
    Instance instance = document.instance();
    if (instance.crs().isEmpty()) {
      Prompts.problem(
          "Use Roads", "Roads need sites on the globe. Give the coordinate system under Settings");
      return;
    }
    String title = "Road Extract (." + String.join(", .", roads().extensions()) + ")";
    for (Path extract : FileChooser.get().toRead(title, false)) {
      LongStep.start(
          "Roads of " + extract.getFileName(),
          monitor -> roads().measure(instance, extract, monitor),
          measured -> take(document, measured));
    }
  }

  /** Opens the document's roads, if it is on any that are not open. It solves without them too. */
  public static void reopen(Document document) {
    Instance instance = document.instance();
    if (!(instance.travel() instanceof RoadTravel travel) || travel.network().isPresent()) return;
    LongStep.start(
        "Roads of " + document.title(),
        monitor -> roads().reopen(instance, monitor),
        reopened -> document.exchangeTravel(reopened.travel()));
  }

  /** The user may have gone on editing meanwhile. */
  private static void take(Document document, Instance measured) {
    try {
      if (!measured.crs().equals(document.instance().crs()))
        throw new IllegalArgumentException("The coordinate system has changed meanwhile");
      document.edit("Use roads", instance -> instance.withTravel(measured.travel()));
      document.exchangeTravel(measured.travel());
      Session.get().announce("Distances are now kilometres by road, and times are minutes.");
    } catch (IllegalArgumentException refusal) {
      Prompts.problem("Use Roads", refusal.getMessage());
    }
  }

  private static Roads roads() {
    return new Roads(Catalogue.installed());
  }
}
