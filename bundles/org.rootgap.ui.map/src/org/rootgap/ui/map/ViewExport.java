package org.rootgap.ui.map;

import java.nio.file.Path;
import java.util.Optional;
import org.rootgap.core.Catalogue;
import org.rootgap.core.Documents;
import org.rootgap.model.Instance;
import org.rootgap.model.exchange.Export;
import org.rootgap.model.exchange.Exporter;
import org.rootgap.model.exchange.RunRecord;
import org.rootgap.render.export.ImageFormat;
import org.rootgap.render.export.ViewExporter;
import org.rootgap.render.map.MapPicture;
import org.rootgap.render.map.Viewport;
import org.rootgap.ui.chooser.FileChooser;
import org.rootgap.ui.files.FileNames;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.widgets.Background;
import org.rootgap.ui.widgets.Prompts;

/** Exports the part of the map that is in view, with its layers, to a file that the user names. */
final class ViewExport {
  private static final String FAILURE = "Cannot Export";

  private ViewExport() {}

  static void choose(Document document, MapPicture picture, Viewport view) {
    // A solve goes on while the dialog is open, and the caption must be about the plan in view.
    Instance instance = document.instance();
    RunRecord run =
        document
            .plan()
            .map(shown -> RunRecord.ofPlan(instance, shown.plan(), shown.lowerBound()))
            .orElseGet(() -> RunRecord.unsolved(instance));
    Export export =
        new Export(run, ViewExporter.sizeFor(view.width(), view.height()), warning -> {});
    FileChooser.get()
        .toWrite("Export This View", FileNames.suggest(document, "-view.png"))
        .ifPresent(file -> write(export, picture, file));
  }

  private static void write(Export export, MapPicture picture, Path file) {
    Optional<ImageFormat> format = ImageFormat.of(file.toString());
    if (format.isEmpty()) {
      Prompts.problem(
          FAILURE, "The name " + file.getFileName() + " must end in .png, .svg or .pdf");
    } else if (FileNames.mayWrite(file)) {
      Exporter exporter = new ViewExporter(picture, format.get());
      Background.run(
          FAILURE,
          () -> {
            new Documents(Catalogue.installed()).export(export, exporter, file);
            return file;
          },
          written -> Session.get().announce("Exported " + written + "."));
    }
  }
}
