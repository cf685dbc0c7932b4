package org.rootgap.ui.canvas;

import java.awt.image.BufferedImage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.graphics.ImageData;
import org.rootgap.render.notice.Notice;

/** Paints frames one after another. A frame that a newer one overtakes is never painted. */
final class PaintingThread {
  private final AtomicReference<Frame> waiting = new AtomicReference<>();
  private final BiConsumer<Frame, ImageData> receiver;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread painter = new Thread(work, "Painting");
            painter.setDaemon(true);
            return painter;
          });
  private BufferedImage surface;

  /** The receiver is called on the painting thread. */
  PaintingThread(BiConsumer<Frame, ImageData> receiver) {
    this.receiver = receiver;
  }

  void request(Frame frame) {
    if (waiting.getAndSet(frame) == null) thread.execute(() -> paint(waiting.getAndSet(null)));
  }

  void stop() {
    thread.shutdownNow();
  }

  private void paint(Frame frame) {
    surface = frame.surface(surface);
    ImageData pixels;
    try {
      pixels = frame.paint(surface);
    } catch (RuntimeException fault) {
      ILog.of(PaintingThread.class).error("A picture could not be painted", fault);
      pixels = frame.showing(new Notice("This picture could not be painted.")).paint(surface);
    }
    receiver.accept(frame, pixels);
  }
}
