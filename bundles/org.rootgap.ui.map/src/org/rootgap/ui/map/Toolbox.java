package org.rootgap.ui.map;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolItem;
import org.rootgap.ui.session.Document;
import org.rootgap.ui.session.Session;

/** The view's toolbar, and which tool is in hand. */
final class Toolbox {
  private final ShownMap map;
  private final Map<Tool, IAction> buttons = new EnumMap<>(Tool.class);
  private Tool current = Tool.SELECT;

  Toolbox(ShownMap map) {
    this.map = map;
  }

  void fill(IToolBarManager bar, MapMenus menus) {
    for (Tool tool : Tool.values()) {
      String tip = tool.label + " (" + tool.key + ")\n" + tool.advice;
      buttons.put(tool, button(tool.icon, tip, IAction.AS_CHECK_BOX, event -> choose(tool)));
      bar.add(buttons.get(tool));
    }
    bar.add(new Separator());
    bar.add(button("fit", "Fit All Sites (Home)", IAction.AS_PUSH_BUTTON, event -> map.fit()));
    bar.add(
        button(
            "layers",
            "Layers",
            IAction.AS_PUSH_BUTTON,
            event -> menus.dropLayersFrom((ToolItem) event.widget)));
    take(Tool.SELECT);
  }

  Tool current() {
    return current;
  }

  /** Takes a tool at the user's wish, if it can be used, and says how. */
  void choose(Tool tool) {
    if (!buttons.get(tool).isEnabled()) return;
    take(tool);
    Session.get().announce(tool.advice);
  }

  /** Offers the tools that suit the document. A blank one that was just opened wants a depot. */
  void suit(Document document, boolean switchedTo) {
    buttons.forEach((tool, button) -> button.setEnabled(tool.suits(document)));
    if (switchedTo && document.instance().sites().isEmpty() && Tool.DEPOT.suits(document)) {
      take(Tool.DEPOT);
    } else if (switchedTo || !current.suits(document)) {
      take(Tool.SELECT);
    }
  }

  private void take(Tool tool) {
    current = tool;
    buttons.forEach((each, button) -> button.setChecked(each == tool));
    map.canvas().setCursor(map.canvas().getDisplay().getSystemCursor(tool.cursor));
  }

  private static IAction button(String icon, String tip, int style, Consumer<Event> pressed) {
    IAction action =
        new Action(tip.lines().findFirst().orElseThrow(), style) {
          @Override
          public void runWithEvent(Event event) {
            pressed.accept(event);
          }
        };
    action.setToolTipText(tip);
    action.setImageDescriptor(
        ResourceLocator.imageDescriptorFromBundle(Toolbox.class, "icons/" + icon + ".svg")
            .orElseThrow());
    return action;
  }
}
