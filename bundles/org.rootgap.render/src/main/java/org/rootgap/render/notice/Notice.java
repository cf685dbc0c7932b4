package org.rootgap.render.notice;

import java.awt.Graphics2D;
import org.rootgap.render.Picture;
import org.rootgap.render.Theme;
import org.rootgap.render.internal.Pen;

/** A quiet sentence where there is nothing else to show. */
public record Notice(String sentence) implements Picture {
  @Override
  public void paint(Graphics2D graphics, double width, double height, Theme theme) {
    Pen pen = new Pen(graphics, theme);
    double y = height / 2 - 8;
    for (String line : Pen.wrap(sentence, Pen.BODY, width - 32)) {
      pen.text(line, width / 2, y, Pen.BODY, theme.faint(), Pen.Align.CENTRE);
      y += 17;
    }
  }
}
