package org.rootgap.ui.canvas;

import java.awt.image.BufferedImage;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.ILog;
import org.rootgap.render.notice.Notice;

/** Paints frames one after another. A frame that a newer one overtakes is never painted. */
final class PaintingThread {
  private final AtomicReference<Frame> waiting = new AtomicReference<>();
  private final BiConsumer<Frame, BufferedImage> receiver;
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread painter = new Thread(work, "Painting");
            painter.setDaemon(true);
            return painter;
          });
  private final Queue<BufferedImage> spare = new ConcurrentLinkedQueue<>();

  /** The receiver is called on the painting thread, and gives each image back when done. */
  PaintingThread(BiConsumer<Frame, BufferedImage> receiver) {
    this.receiver = receiver;
  }

  void request(Frame frame) {
    if (waiting.getAndSet(frame) == null) thread.execute(() -> paint(waiting.getAndSet(null)));
  }

  void giveBack(BufferedImage image) {
    spare.add(image);
  }

  void stop() {
    thread.shutdownNow();
  }

  private void paint(Frame frame) {
    int across = frame.pixelsAcross(frame.zoom());
    int down = frame.pixelsDown(frame.zoom());
    BufferedImage image = spare.poll();
    if (image == null || image.getWidth() != across || image.getHeight() != down) {
      image = new BufferedImage(across, down, BufferedImage.TYPE_INT_RGB);
    }
    double scale = frame.zoom() / 100.0;
    try {
      frame.picture().paint(image, scale, frame.theme());
    } catch (RuntimeException fault) {
      ILog.of(PaintingThread.class).error("A picture could not be painted", fault);
      new Notice("This picture could not be painted.").paint(image, scale, frame.theme());
    }
    receiver.accept(frame, image);
  }
}
