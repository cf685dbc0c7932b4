package org.rootgap.ui.start;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.part.ViewPart;
import org.rootgap.core.Sample;
import org.rootgap.ui.chooser.RecentFiles;
import org.rootgap.ui.files.Opening;
import org.rootgap.ui.session.Change;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.widgets.Controls;
import org.rootgap.ui.widgets.Icon;
import org.rootgap.ui.widgets.ScrolledPage;

/** What the window shows while no document is open: the samples, and the user's own files. */
public final class StartView extends ViewPart {
  /** The id in plugin.xml. */
  public static final String ID = "org.rootgap.ui.start.view";

  private static final int WIDTH = 1000;

  private ScrolledPage scroller;
  private Composite recent;
  private Button first;

  @Override
  public void createPartControl(Composite parent) {
    scroller = new ScrolledPage(parent);
    Composite page = new Composite(scroller.body(), SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(20, 20)
        .spacing(56, 28)
        .applyTo(page);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .grab(true, true)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(page);
    addBanner(page);
    Composite samples = column(page, "Samples");
    for (Sample sample : Sample.all()) {
      addEntry(samples, sample.title(), sample.description(), () -> Opening.sample(sample));
    }
    addOwnWork(column(page, "Your own"));
    Session.get()
        .watch(
            parent,
            changes -> {
              if (changes.contains(Change.DOCUMENT) && Session.get().front().isEmpty())
                listRecentFiles();
            });
    listRecentFiles();
  }

  @Override
  public void setFocus() {
    first.setFocus();
  }

  private static void addBanner(Composite page) {
    Composite banner = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(banner);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(banner);
    Label logo = new Label(banner, SWT.NONE);
    logo.setImage(Icon.LOGO.image());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Controls.heading(banner, "Rootgap", 14);
    Controls.paragraph(banner, About.TAGLINE);
  }

  private void addOwnWork(Composite column) {
    Composite buttons = new Composite(column, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(buttons);
    first = addButton(buttons, Icon.NEW, "New instance…", NewInstanceDialog::show);
    addButton(buttons, Icon.OPEN, "Open a file…", Opening::choose);
    Controls.hint(
        column, "Or drop a file on this window: a spreadsheet of stops, or a benchmark instance.");
    recent = new Composite(column, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(recent);
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 14).applyTo(recent);
  }

  private void listRecentFiles() {
    Stream.of(recent.getChildren()).forEach(Control::dispose);
    List<Path> files = RecentFiles.all();
    Controls.heading(recent, "Recent files", 2);
    if (files.isEmpty())
      Controls.hint(recent, "The files that you open or save will be listed here.");
    for (Path file : files) {
      addEntry(
          recent,
          file.getFileName().toString(),
          file.getParent().toString(),
          () -> Opening.file(file));
    }
    scroller.fit();
  }

  private static Composite column(Composite page, String heading) {
    Composite column = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(column);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
    Controls.heading(column, heading, 2);
    return column;
  }

  private static void addEntry(Composite column, String title, String detail, Runnable open) {
    Composite entry = new Composite(column, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(entry);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(entry);
    Link link = new Link(entry, SWT.NONE);
    link.setText("<a>" + Controls.literal(title) + "</a>");
    link.addListener(SWT.Selection, event -> open.run());
    Controls.hint(entry, detail);
  }

  private static Button addButton(Composite parent, Icon icon, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setImage(icon.image());
    button.setText(text);
    button.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(button);
    return button;
  }
}
