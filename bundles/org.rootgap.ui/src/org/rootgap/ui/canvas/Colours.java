package org.rootgap.ui.canvas;

import org.eclipse.swt.graphics.Color;
import org.rootgap.render.Theme;
import org.rootgap.ui.session.Session;

/** The pictures' colours, for widgets that should match them. */
public final class Colours {
  private Colours() {}

  /** The theme that goes with the window's. */
  public static Theme theme() {
    return Session.get().dark() ? Theme.DARK : Theme.LIGHT;
  }

  /** The colour of a route or a run, counted from 0. */
  public static Color route(int index) {
    return of(theme().route(index));
  }

  /** The same colour in SWT. It needs no disposing. */
  public static Color of(java.awt.Color colour) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
