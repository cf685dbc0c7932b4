package org.rootgap.ui.tests;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.rootgap.render.Picture;
import org.rootgap.render.map.MapPicture;
import org.rootgap.render.map.Viewport;
import org.rootgap.ui.canvas.PaintedCanvas;

/** Finds what is visible by what a user would read on it, and waits until it is there. */
final class Screen {
  private Screen() {}

  static <C extends Control> C control(Class<C> type, String what, Predicate<C> test) {
    return Ui.find(what, () -> visible(type).filter(test).findFirst());
  }

  static Shell dialog(String title) {
    return control(Shell.class, "the dialog " + title, shell -> shell.getText().startsWith(title));
  }

  static Button button(String text) {
    return control(
        Button.class, "the button " + text, button -> plain(button.getText()).equals(text));
  }

  static Link link(String text) {
    return control(Link.class, "the link " + text, link -> link.getText().contains(text));
  }

  /** The field after a label. */
  static <C extends Control> C field(Class<C> type, String label) {
    return Ui.find(
        "the field " + label,
        () ->
            visible(Label.class)
                .filter(candidate -> plain(candidate.getText()).equals(label))
                .flatMap(
                    found -> {
                      List<Control> siblings = List.of(found.getParent().getChildren());
                      return siblings.stream().skip(siblings.indexOf(found) + 1L).limit(1);
                    })
                .flatMap(Screen::withDescendants)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst());
  }

  static Table table(String header) {
    return control(
        Table.class,
        "the table with " + header,
        table -> Stream.of(table.getColumns()).anyMatch(column -> column.getText().equals(header)));
  }

  /** An enabled button of a toolbar, by its label or the start of its tooltip. */
  static ToolItem tool(String name) {
    return Ui.find(
        "the tool " + name,
        () ->
            visible(ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(ToolItem::isEnabled)
                .filter(
                    item ->
                        item.getText().isEmpty()
                            ? String.valueOf(item.getToolTipText()).startsWith(name)
                            : item.getText().equals(name))
                .findFirst());
  }

  /** The canvas that has finished painting this kind of picture. */
  static PaintedCanvas canvas(Class<? extends Picture> kind) {
    return control(
        PaintedCanvas.class,
        "a painted " + kind.getSimpleName(),
        canvas -> kind.isInstance(canvas.picture()) && canvas.isSettled());
  }

  /** Where a site is drawn on the map. */
  static Point site(String id) {
    PaintedCanvas canvas = canvas(MapPicture.class);
    return Ui.get(
        () -> {
          MapPicture map = (MapPicture) canvas.picture();
          Viewport view = map.view(canvas.getClientArea().width, canvas.getClientArea().height);
          var place = map.scene().layout().place(id);
          return new Point((int) view.x(place.x()), (int) view.y(place.y()));
        });
  }

  /** A label's text that matches, from its start. */
  static String sentence(String pattern) {
    return Ui.find(
        "the sentence " + pattern,
        () ->
            sentences().stream().filter(text -> text.matches("(?s)" + pattern + ".*")).findFirst());
  }

  static List<String> sentences() {
    return Stream.concat(
            visible(Label.class).map(Label::getText), visible(CLabel.class).map(CLabel::getText))
        .filter(text -> text != null && !text.isEmpty())
        .toList();
  }

  static Optional<Shell> anyDialog() {
    return visible(Shell.class).filter(shell -> shell.getParent() != null).findFirst();
  }

  /** Those of dialogs come first. */
  static <C extends Control> Stream<C> visible(Class<C> type) {
    Shell[] shells = Ui.DISPLAY.getShells();
    return Stream.of(shells)
        .sorted((one, other) -> Boolean.compare(one.getParent() == null, other.getParent() == null))
        .flatMap(Screen::withDescendants)
        .filter(control -> type.isInstance(control) && control.isVisible())
        .map(type::cast);
  }

  static String plain(String text) {
    return text.replace("&", "").replaceFirst("\t.*", "");
  }

  private static Stream<Control> withDescendants(Control control) {
    if (!(control instanceof Composite parent)) return Stream.of(control);
    return Stream.concat(
        Stream.of(parent), Stream.of(parent.getChildren()).flatMap(Screen::withDescendants));
  }
}
