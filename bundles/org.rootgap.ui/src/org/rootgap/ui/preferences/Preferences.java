package org.rootgap.ui.preferences;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;
import org.rootgap.ui.session.Session;
import org.rootgap.ui.widgets.Form;
import org.rootgap.ui.widgets.Prompts;

/** The page of general preferences. The first choice of each is its default. */
public final class Preferences extends PreferencePage implements IWorkbenchPreferencePage {
  private static final String THREADS = "threads";
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private Combo theme;
  private Combo threads;

  /** Opens the dialog, with the pages of all bundles. */
  public static void edit() {
    PreferenceDialog dialog =
        new PreferenceDialog(Prompts.shell(), PlatformUI.getWorkbench().getPreferenceManager());
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  /** How many threads a solve may keep busy. */
  public static int threads() {
    int limit = Session.get().preferences().getInt(THREADS);
    return limit > 0 ? Math.min(limit, CORES) : CORES;
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Session.get().preferences());
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(page);
    Form form = new Form(page);
    theme =
        form.choice(
            "&Theme", List.of("As the system", "Light", "Dark"), Appearance.chosen().ordinal());
    List<String> counts =
        IntStream.rangeClosed(0, CORES)
            .mapToObj(count -> count == 0 ? "All" : "At most " + count)
            .toList();
    threads =
        form.choice(
            "&Cores for solving", counts, Math.min(CORES, getPreferenceStore().getInt(THREADS)));
    return page;
  }

  @Override
  protected void performDefaults() {
    theme.select(0);
    threads.select(0);
  }

  @Override
  public boolean performOk() {
    getPreferenceStore().setValue(THREADS, threads.getSelectionIndex());
    Appearance.values()[theme.getSelectionIndex()].choose();
    return true;
  }
}
