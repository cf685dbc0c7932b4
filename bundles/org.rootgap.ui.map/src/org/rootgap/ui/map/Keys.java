package org.rootgap.ui.map;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.rootgap.render.map.Viewport;

/** The map's own keys: arrows pan, plus and minus zoom, Home fits, and letters take tools. */
record Keys(ShownMap map, Toolbox toolbox, Pointer pointer) {
  private static final int PAN_STEP = 60;

  static void listen(ShownMap map, Toolbox toolbox, Pointer pointer) {
    map.canvas().addListener(SWT.KeyDown, new Keys(map, toolbox, pointer)::press);
    map.canvas()
        .addListener(
            SWT.Traverse,
            event ->
                event.doit =
                    event.detail == SWT.TRAVERSE_TAB_NEXT
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void press(Event event) {
    if (!map.isReady() || (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) return;
    Viewport view = map.view();
    switch (event.character == 0 ? event.keyCode : Character.toUpperCase(event.character)) {
      case SWT.ARROW_LEFT -> map.lookAt(view.pannedBy(PAN_STEP, 0));
      case SWT.ARROW_RIGHT -> map.lookAt(view.pannedBy(-PAN_STEP, 0));
      case SWT.ARROW_UP -> map.lookAt(view.pannedBy(0, PAN_STEP));
      case SWT.ARROW_DOWN -> map.lookAt(view.pannedBy(0, -PAN_STEP));
      case '+', '=' -> map.zoom(view.width() / 2, view.height() / 2, Pointer.ZOOM_STEP);
      case '-' -> map.zoom(view.width() / 2, view.height() / 2, 1 / Pointer.ZOOM_STEP);
      case SWT.HOME -> map.fit();
      case SWT.ESC -> stepBack();
      default -> {
        for (Tool tool : Tool.values()) {
          if (tool.key == Character.toUpperCase(event.character)) toolbox.choose(tool);
        }
      }
    }
  }

  /** Drops the drag, or else the tool, or else the selection. */
  private void stepBack() {
    if (pointer.cancel()) return;
    if (toolbox.current() == Tool.SELECT) map.document().select(List.of());
    else toolbox.choose(Tool.SELECT);
  }
}
