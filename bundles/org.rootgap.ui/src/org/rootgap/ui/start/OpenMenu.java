package org.rootgap.ui.start;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.rootgap.core.Sample;
import org.rootgap.ui.chooser.RecentFiles;
import org.rootgap.ui.files.Opening;
import org.rootgap.ui.widgets.Controls;

/** The start page's two lists, as submenus of the File menu. */
public abstract class OpenMenu extends CompoundContributionItem {
  /** The samples. */
  public static final class Samples extends OpenMenu {
    @Override
    protected IContributionItem[] getContributionItems() {
      return Sample.all().stream()
          .map(sample -> entry(sample.title(), () -> Opening.sample(sample)))
          .toArray(IContributionItem[]::new);
    }
  }

  /** The recent files. */
  public static final class Recent extends OpenMenu {
    @Override
    protected IContributionItem[] getContributionItems() {
      List<ActionContributionItem> entries = new ArrayList<>();
      for (Path file : RecentFiles.all())
        entries.add(entry(file.toString(), () -> Opening.file(file)));
      if (entries.isEmpty()) {
        entries.add(entry("None yet", () -> {}));
        entries.get(0).getAction().setEnabled(false);
      }
      return entries.toArray(IContributionItem[]::new);
    }
  }

  static ActionContributionItem entry(String text, Runnable open) {
    // What follows the last @ of an action's text is read as a shortcut.
    return new ActionContributionItem(
        new Action(Controls.literal(text) + (text.contains("@") ? "@" : "")) {
          @Override
          public void run() {
            open.run();
          }
        });
  }
}
