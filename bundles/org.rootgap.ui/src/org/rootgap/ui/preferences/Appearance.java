package org.rootgap.ui.preferences;

import java.util.Arrays;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.rootgap.ui.session.Session;

/** The choice of theme. */
@SuppressWarnings("restriction") // The platform has no public way to switch themes.
public enum Appearance {
  SYSTEM,
  LIGHT,
  DARK;

  private static final String KEY = "theme";

  /** Dresses the window as the user last chose. */
  public static void apply() {
    Appearance chosen = chosen();
    boolean dark = chosen == DARK || chosen == SYSTEM && Display.isSystemDarkTheme();
    dressNativeWidgets(dark);
    IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
    // A high-contrast desktop runs without the engine.
    if (engine != null)
      engine.setTheme(dark ? "org.rootgap.ui.dark" : "org.rootgap.ui.light", false);
    Session.get().setDark(dark);
  }

  /**
   * Keeps the theme engine off table rows, which take their table's colours. On GTK a virtual table
   * that shrinks loses track of some, and the engine would fail on those at the next change of
   * theme.
   */
  public static void leaveRowsUnstyled(Display display) {
    display.addFilter(
        SWT.Skin,
        event -> {
          if (event.widget instanceof TableItem row)
            row.setData("org.eclipse.e4.ui.css.disabled", true);
        });
  }

  /** Makes this the user's choice, and applies it. */
  public void choose() {
    Session.get().preferences().setValue(KEY, name());
    apply();
  }

  /** SWT has this switch on each of its platforms, but not in its public API. */
  private static void dressNativeWidgets(boolean dark) {
    try {
      String system = "org.eclipse.swt.internal." + SWT.getPlatform() + ".OS";
      Class.forName(system, true, SWT.class.getClassLoader())
          .getMethod("setTheme", boolean.class)
          .invoke(null, dark);
    } catch (ReflectiveOperationException missing) {
      ILog.of(Appearance.class).error("The system's widgets cannot follow the theme", missing);
    }
  }

  static Appearance chosen() {
    String stored = Session.get().preferences().getString(KEY);
    return Arrays.stream(values())
        .filter(one -> one.name().equals(stored))
        .findAny()
        .orElse(SYSTEM);
  }
}
