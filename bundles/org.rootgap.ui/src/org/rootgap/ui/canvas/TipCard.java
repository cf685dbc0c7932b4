package org.rootgap.ui.canvas;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.rootgap.render.Theme;

/** Details beside the pointer. Unlike the system's tooltip, they follow it without delay. */
final class TipCard {
  private static final int PADDING = 7;
  private static final int BESIDE = 16;
  private static final int WIDEST = 420;

  private TipCard() {}

  /** Paints the text, whose first line is its heading, and keeps it within the area. */
  static void paint(GC gc, String text, Point pointer, Rectangle area, Theme theme) {
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(JFaceResources.getDefaultFont());
    layout.setText(text);
    TextStyle heading = new TextStyle();
    heading.font = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    layout.setStyle(heading, 0, (text + "\n").indexOf('\n') - 1);
    int room = Math.max(PADDING, Math.min(WIDEST, area.width - 3 * PADDING));
    if (layout.getBounds().width > room) layout.setWidth(room);
    int width = layout.getBounds().width + 2 * PADDING;
    int height = layout.getBounds().height + 2 * PADDING;
    int x = beside(pointer.x, width, area.width);
    int y = beside(pointer.y, height, area.height);
    gc.setBackground(Colours.of(theme.tint(theme.ink(), 0.04)));
    gc.fillRoundRectangle(x, y, width, height, 8, 8);
    gc.setForeground(Colours.of(theme.tint(theme.ink(), 0.35)));
    gc.drawRoundRectangle(x, y, width, height, 8, 8);
    gc.setForeground(Colours.of(theme.ink()));
    layout.draw(gc, x + PADDING, y + PADDING);
    layout.dispose();
  }

  private static int beside(int pointer, int size, int room) {
    return pointer + BESIDE + size < room ? pointer + BESIDE : Math.max(1, pointer - BESIDE - size);
  }
}
