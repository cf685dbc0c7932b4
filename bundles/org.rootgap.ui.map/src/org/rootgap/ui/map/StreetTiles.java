package org.rootgap.ui.map;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.rootgap.geo.tiles.TileSource;
import org.rootgap.geo.tiles.TileStore;
import org.rootgap.ui.session.Session;

/** Keeps a store of the preferred server's tiles open for as long as they are wanted. */
final class StreetTiles {
  /** Painting asks for missing tiles again; this is a little more than the store's own pause. */
  private static final int RETRY_MILLISECONDS = 25_000;

  private final Control owner;
  private final Display display;
  private final Runnable repaint;
  private final Runnable refresh = this::refresh;
  private Optional<TileStore> store = Optional.empty();

  StreetTiles(Control owner, Runnable repaint) {
    this.owner = owner;
    this.repaint = repaint;
    display = owner.getDisplay();
    IPropertyChangeListener listener =
        event -> {
          if (event.getProperty().startsWith(TilePreferences.PREFIX)) refreshSoon();
        };
    Session.get().preferences().addPropertyChangeListener(listener);
    owner.addListener(
        SWT.Dispose,
        event -> {
          Session.get().preferences().removePropertyChangeListener(listener);
          store(false);
        });
  }

  Optional<TileStore> store(boolean wanted) {
    Optional<TileSource> source = wanted ? Optional.of(TilePreferences.source()) : Optional.empty();
    if (!source.equals(store.map(TileStore::source))) {
      store.ifPresent(TileStore::close);
      store = source.map(server -> new TileStore(server, cacheFolder(), this::refreshSoon));
    }
    return store;
  }

  private static Path cacheFolder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(StreetTiles.class))
        .toPath()
        .resolve("tiles");
  }

  private void refreshSoon() {
    try {
      display.asyncExec(refresh);
    } catch (SWTException closed) {
      if (!display.isDisposed()) throw closed;
    }
  }

  private void refresh() {
    if (owner.isDisposed()) return;
    repaint.run();
    if (store.flatMap(TileStore::trouble).isPresent()) {
      display.timerExec(RETRY_MILLISECONDS, refresh);
    }
  }
}
