package org.rootgap.ui.export;

import java.util.List;
import org.rootgap.core.Catalogue;
import org.rootgap.core.Documents;
import org.rootgap.model.exchange.RunRecord;
import org.rootgap.render.Figures;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.session.Work;
import org.rootgap.ui.widgets.Background;
import org.rootgap.ui.widgets.Prompts;

/** Exports in the background, by the code that the command line uses. */
public final class Exporting {
  private Exporting() {}

  /** Asks what to export, and exports it. */
  public static void choose(Work document) {
    new ExportDialog(document).ask().ifPresent(order -> export(document, order));
  }

  private static void export(Work document, ExportDialog.Order order) {
    RunRecord run = order.subject().record(document).orElseThrow();
    int broken = run.report().map(report -> report.violations().size()).orElse(0);
    String caution = broken == 0 ? "" : " The plan breaks " + Figures.count(broken, "rule") + ".";
    Background.<List<String>>run(
        "Cannot Export",
        () ->
            new Documents(Catalogue.installed())
                .export(run, order.format(), order.size(), order.file()),
        warnings -> {
          Session.get().announce("Exported " + order.file() + "." + caution);
          Prompts.warn("Exported " + order.file().getFileName(), warnings);
        });
  }
}
