package org.rootgap.ui.canvas;

import java.awt.image.BufferedImage;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.rootgap.render.Picture;
import org.rootgap.render.TallPicture;
import org.rootgap.render.Theme;
import org.rootgap.render.notice.Notice;
import org.rootgap.ui.session.Change;
import org.rootgap.ui.session.Session;

/**
 * Shows a picture in the window's theme and at the screen's density, with its tips under the
 * pointer. Painting happens on another thread, and the last frame stays until the next is ready. A
 * {@link TallPicture} gets a scroll bar when it needs one, and scrolls to a new selection.
 */
public final class PaintedCanvas extends Canvas {
  private static final int SCROLL_STEP = 24;

  private final Display display;
  private final PaintingThread painting = new PaintingThread(this::receive);
  private final FrameImage image = new FrameImage();
  private Picture picture = new Notice("");
  private Frame requested;
  private Frame shown;
  private Optional<Point> pointer = Optional.empty();
  private boolean dragging;
  private Optional<String> caption = Optional.empty();
  private Optional<String> tip = Optional.empty();
  private Optional<Rectangle> band = Optional.empty();

  /** An empty canvas. */
  public PaintedCanvas(Composite parent) {
    super(parent, SWT.NO_BACKGROUND | SWT.V_SCROLL);
    display = parent.getDisplay();
    getVerticalBar().setVisible(false);
    getVerticalBar().addListener(SWT.Selection, event -> repaint());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> repaint());
    addListener(SWT.MouseMove, this::follow);
    addListener(SWT.MouseExit, this::follow);
    addListener(SWT.MouseUp, this::follow);
    addListener(SWT.Dispose, event -> release());
    Session.get()
        .watch(
            this,
            changes -> {
              if (changes.contains(Change.THEME)) repaint();
            });
  }

  /** Shows a picture soon, or paints the same one anew. Calls in quick succession cost little. */
  public void show(Picture next) {
    Picture before = picture;
    picture = next;
    if (next instanceof TallPicture tall
        && !(before instanceof TallPicture old && old.selection().equals(tall.selection()))) {
      fitScrollBar();
      ScrollBar bar = getVerticalBar();
      bar.setSelection(
          (int) tall.scrollToShowSelection(bar.getSelection(), getClientArea().height));
    }
    repaint();
  }

  /** The picture that was last given, scrolled as it is shown: ask it what lies at a place. */
  public Picture picture() {
    ScrollBar bar = getVerticalBar();
    return picture instanceof TallPicture tall && bar.getVisible()
        ? tall.scrolledTo(bar.getSelection())
        : picture;
  }

  /** Whether the screen has caught up with the last picture and size. */
  public boolean isSettled() {
    return shown == requested;
  }

  /** Shows this text beside the pointer, also during a drag, in place of the picture's tips. */
  public void setCaption(Optional<String> text) {
    caption = text;
    updateTip();
  }

  /** Shows a rubber band, or none. */
  public void setBand(Optional<Rectangle> box) {
    band = box;
    redraw();
  }

  private void repaint() {
    fitScrollBar();
    Rectangle area = getClientArea();
    if (area.isEmpty()) return;
    requested = new Frame(picture(), area.width, area.height, image.screenZoom(), Colours.theme());
    painting.request(requested);
  }

  private void fitScrollBar() {
    int room = getClientArea().height;
    int needed = picture instanceof TallPicture tall ? (int) tall.preferredHeight() : 0;
    ScrollBar bar = getVerticalBar();
    if (needed > room) bar.setValues(bar.getSelection(), 0, needed, room, SCROLL_STEP, room);
    if (bar.getVisible() != needed > room) bar.setVisible(needed > room);
  }

  private void receive(Frame frame, BufferedImage pixels) {
    try {
      display.asyncExec(() -> present(frame, pixels));
    } catch (SWTException closed) {
      if (!display.isDisposed()) throw closed;
    }
  }

  private void present(Frame frame, BufferedImage pixels) {
    if (isDisposed()) return;
    image.take(frame, pixels);
    painting.giveBack(pixels);
    shown = frame;
    updateTip();
    redraw();
  }

  private void paint(GC gc) {
    Theme theme = Colours.theme();
    Rectangle area = getClientArea();
    if (shown == null || shown.width() < area.width || shown.height() < area.height) {
      gc.setBackground(Colours.of(theme.paper()));
      gc.fillRectangle(area);
    }
    image.draw(gc);
    band.ifPresent(box -> paintBand(gc, box, theme));
    tip.ifPresent(text -> TipCard.paint(gc, text, pointer.orElseThrow(), area, theme));
    if (requested != null && requested.zoom() != image.screenZoom()) repaint();
  }

  private static void paintBand(GC gc, Rectangle box, Theme theme) {
    gc.setBackground(Colours.of(theme.accent()));
    gc.setForeground(Colours.of(theme.accent()));
    gc.setAlpha(36);
    gc.fillRectangle(box);
    gc.setAlpha(255);
    gc.drawRectangle(box);
  }

  private void follow(Event event) {
    boolean left = event.type == SWT.MouseExit;
    pointer = left ? Optional.empty() : Optional.of(new Point(event.x, event.y));
    dragging = event.type == SWT.MouseMove && (event.stateMask & SWT.BUTTON_MASK) != 0;
    updateTip();
  }

  private void updateTip() {
    boolean hadTip = tip.isPresent();
    tip = pointer.flatMap(at -> caption.or(() -> pictureTip(at)));
    if (hadTip || tip.isPresent()) redraw();
  }

  private Optional<String> pictureTip(Point at) {
    if (dragging || shown == null) return Optional.empty();
    return shown.picture().tipAt(at.x, at.y, shown.width(), shown.height());
  }

  private void release() {
    painting.stop();
    image.dispose();
  }
}
