package org.rootgap.render.map;

import java.util.List;
import java.util.Optional;
import org.rootgap.geo.layer.Layer;
import org.rootgap.geo.tiles.TileStore;

/** What lies under a geographic instance: street tiles, then the layers in order. */
public record Backdrop(Optional<TileStore> tiles, List<Layer> layers) {
  /** Plain paper. */
  public static final Backdrop NONE = new Backdrop(Optional.empty(), List.of());

  /** Copies the list. */
  public Backdrop {
    layers = List.copyOf(layers);
  }
}
