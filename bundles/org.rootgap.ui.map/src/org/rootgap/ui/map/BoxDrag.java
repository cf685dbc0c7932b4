package org.rootgap.ui.map;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.graphics.Rectangle;

/** Selects the sites in a box, in addition to some that are kept. */
final class BoxDrag implements Drag {
  private final ShownMap map;
  private final int fromX;
  private final int fromY;
  private final Set<String> kept;
  private Set<String> chosen;

  BoxDrag(ShownMap map, int fromX, int fromY, Set<String> kept) {
    this.map = map;
    this.fromX = fromX;
    this.fromY = fromY;
    this.kept = kept;
    chosen = kept;
  }

  @Override
  public void moveTo(int x, int y) {
    Rectangle box =
        new Rectangle(
            Math.min(fromX, x), Math.min(fromY, y), Math.abs(x - fromX), Math.abs(y - fromY));
    chosen = new LinkedHashSet<>(kept);
    chosen.addAll(map.sitesIn(box));
    map.canvas().setBand(Optional.of(box));
    map.draft(scene -> scene.withSelection(chosen));
  }

  @Override
  public void drop() {
    map.document().select(chosen);
  }
}
