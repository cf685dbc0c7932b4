package org.rootgap.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;

/** Clicks and types, by events that go through the system's queue as a user's do. */
final class Hands {
  /**
   * On GTK a posted button reaches the right control, but SWT reports it at the screen's corner.
   */
  private static final Listener LOCATE =
      event -> {
        Point place = ((Control) event.widget).toControl(Ui.DISPLAY.getCursorLocation());
        event.x = place.x;
        event.y = place.y;
      };

  private Hands() {}

  static void click(Control control) {
    Ui.await("the control to be enabled", control::isEnabled);
    click(control, () -> new Point(control.getSize().x / 2, control.getSize().y / 2));
  }

  static void click(Control control, Supplier<Point> place) {
    // The window may still be laying itself out, so follow the place until the pointer rests on it.
    Ui.await(
        "the pointer on " + control.getClass().getSimpleName(),
        () -> {
          control.getShell().layout();
          Point target = control.toDisplay(place.get());
          if (target.equals(Ui.DISPLAY.getCursorLocation())
              && Ui.DISPLAY.getCursorControl() == control) return true;
          Event move = event(SWT.MouseMove);
          move.x = target.x;
          move.y = target.y;
          Ui.DISPLAY.post(move);
          return false;
        });
    for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
      Event press = event(type);
      press.button = 1;
      Ui.run(
          () -> {
            Ui.DISPLAY.removeFilter(type, LOCATE);
            Ui.DISPLAY.addFilter(type, LOCATE);
            Ui.DISPLAY.post(press);
          });
    }
  }

  /** Posted moves carry no button on GTK, so this tells the control of the drag itself. */
  static void drag(Control control, Point from, Point to) {
    Ui.run(
        () -> {
          for (int type : List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)) {
            Ui.DISPLAY.removeFilter(type, LOCATE);
            Event event = event(type);
            Point place = type == SWT.MouseDown ? from : to;
            event.button = 1;
            event.x = place.x;
            event.y = place.y;
            control.notifyListeners(type, event);
          }
        });
  }

  static void clickTool(String name) {
    ToolItem item = Screen.tool(name);
    click(Ui.get(item::getParent), () -> middle(item.getBounds()));
  }

  /** A dialog may still be growing, and a posted click would then hit the button's neighbour. */
  static void clickButton(String text) {
    Button button = Screen.button(text);
    Ui.await("the button " + text + " to be enabled", button::isEnabled);
    Ui.DISPLAY.asyncExec(
        () -> {
          if ((button.getStyle() & SWT.CHECK) != 0) button.setSelection(!button.getSelection());
          button.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Presses a button of a dialog, and waits until the dialog has gone. */
  static void answer(String title, String button) {
    Shell dialog = Screen.dialog(title);
    clickButton(button);
    Ui.await("the dialog " + title + " to close", dialog::isDisposed);
  }

  /** A posted click on a tab would be taken for the start of a drag. */
  static void turnTo(String title) {
    CTabItem tab =
        Ui.find(
            "the tab " + title,
            () ->
                Screen.visible(CTabFolder.class)
                    .flatMap(folder -> Stream.of(folder.getItems()))
                    .filter(item -> item.getText().equals(title))
                    .findFirst());
    Ui.run(
        () -> {
          Event selection = new Event();
          selection.item = tab;
          tab.getParent().setSelection(tab);
          tab.getParent().notifyListeners(SWT.Selection, selection);
        });
  }

  static void clickCell(Table table, int row, int column) {
    click(table, () -> middle(table.getItem(row).getBounds(column)));
    Ui.await("row " + row + " to be selected", () -> table.isSelected(row));
  }

  /** Presses a key, such as {@code SWT.MOD1 | 'z'}, in the open dialog or else the main window. */
  static void press(int stroke) {
    Ui.await(
        "the window to have the keyboard",
        () -> {
          Shell window = Screen.anyDialog().orElse(Ui.page().getWorkbenchWindow().getShell());
          // With no window manager, nobody hands the keyboard back after a dialog.
          if (Ui.DISPLAY.getActiveShell() != window) window.forceActive();
          return Ui.DISPLAY.getActiveShell() == window && Ui.DISPLAY.getFocusControl() != null;
        });
    if ((stroke & SWT.MOD1) != 0 || stroke == SWT.F5 || stroke == SWT.F6) {
      Ui.DISPLAY.asyncExec(() -> shortcut(stroke));
      return;
    }
    awaitKeysArriving();
    Ui.run(() -> tap(stroke));
  }

  static void type(String text) {
    text.chars().forEach(Hands::press);
  }

  static void fill(String label, String value) {
    Text field = Screen.field(Text.class, label);
    Ui.run(
        () -> {
          field.setFocus();
          field.setText(value);
        });
  }

  /** Posted events do not reach the system's pop-ups, so this tells the list of the choice. */
  static void choose(String label, String part) {
    Combo combo = Screen.field(Combo.class, label);
    Ui.run(
        () -> {
          combo.setText(
              Stream.of(combo.getItems())
                  .filter(item -> item.contains(part))
                  .findFirst()
                  .orElseThrow());
          combo.notifyListeners(SWT.Selection, new Event());
        });
  }

  /** Picks an entry of a menu, or of its submenus, in the same way. */
  static void pick(Menu menu, String... path) {
    MenuItem item =
        Ui.get(
            () -> {
              MenuItem found = null;
              for (String text : path) {
                Menu open = found == null ? menu : found.getMenu();
                open.notifyListeners(SWT.Show, new Event());
                found =
                    Stream.of(open.getItems())
                        .filter(entry -> Screen.plain(entry.getText()).equals(text))
                        .findFirst()
                        .orElseThrow();
              }
              return found;
            });
    Ui.DISPLAY.asyncExec(() -> item.notifyListeners(SWT.Selection, new Event()));
  }

  /** Picks an entry of the menu that a toolbar's button drops. */
  static void pickFromTool(String tool, String entry) {
    ToolItem button = Screen.tool(tool);
    List<Menu> dropped = new ArrayList<>();
    Listener catcher =
        event -> {
          if (event.widget instanceof Menu menu) dropped.add(menu);
        };
    Ui.run(
        () -> {
          Ui.DISPLAY.addFilter(SWT.Show, catcher);
          button.notifyListeners(SWT.Selection, new Event());
        });
    Menu menu = Ui.find("the menu of " + tool, () -> dropped.stream().findFirst());
    Ui.run(
        () -> {
          Ui.DISPLAY.removeFilter(SWT.Show, catcher);
          menu.setVisible(false);
        });
    pick(menu, entry);
  }

  static void menu(String... path) {
    pick(Ui.get(() -> Ui.page().getWorkbenchWindow().getShell().getMenuBar()), path);
  }

  static Point middle(Rectangle box) {
    return new Point(box.x + box.width / 2, box.y + box.height / 2);
  }

  /** A posted shortcut is lost if the system is still moving the focus back from a dialog. */
  private static void shortcut(int stroke) {
    Shell window = Ui.page().getWorkbenchWindow().getShell();
    Control focus = Ui.DISPLAY.getFocusControl();
    window.notifyListeners(SWT.Activate, new Event());
    Event event = new Event();
    event.stateMask = stroke & SWT.MODIFIER_MASK;
    event.keyCode = stroke & SWT.KEY_MASK;
    (focus == null ? window : focus).notifyListeners(SWT.KeyDown, event);
  }

  /** GTK drops a posted key while a new control is settling, so try one that does nothing. */
  private static void awaitKeysArriving() {
    AtomicBoolean arrived = new AtomicBoolean();
    Listener catcher = event -> arrived.set(true);
    Ui.run(() -> Ui.DISPLAY.addFilter(SWT.KeyDown, catcher));
    Ui.await(
        "a key to arrive",
        () -> {
          if (!arrived.get()) tap(SWT.SHIFT);
          return arrived.get();
        });
    Ui.run(() -> Ui.DISPLAY.removeFilter(SWT.KeyDown, catcher));
  }

  private static void tap(int key) {
    for (int type : List.of(SWT.KeyDown, SWT.KeyUp)) {
      Event event = event(type);
      event.keyCode = key;
      if (key < Character.MAX_VALUE) event.character = (char) key;
      Ui.DISPLAY.post(event);
    }
  }

  private static Event event(int type) {
    Event event = new Event();
    event.type = type;
    return event;
  }
}
