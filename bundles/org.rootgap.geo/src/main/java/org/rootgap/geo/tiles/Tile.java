package org.rootgap.geo.tiles;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rootgap.geo.WebMercator;

/**
 * A square of the street map. At each zoom the world is 2^zoom tiles wide, counted from the north
 * west. A column outside that range is a tile in a copy of the world, across the date line.
 */
public record Tile(int zoom, int x, int y) {
  private static final int PIXELS = 256;
  private static final int DEEPEST_ZOOM = 19;

  /** The tiles that cover an area of Web Mercator at about this scale, the middle ones first. */
  public static List<Tile> covering(Rectangle2D area, double pixelsPerUnit) {
    long fitting = Math.round(Math.log(WebMercator.WORLD * pixelsPerUnit / PIXELS) / Math.log(2));
    int zoom = (int) Math.max(0, Math.min(DEEPEST_ZOOM, fitting));
    int across = 1 << zoom;
    double side = WebMercator.WORLD / across;
    double half = WebMercator.WORLD / 2;
    int west = (int) Math.max(-across, Math.floor((area.getMinX() + half) / side));
    int east = (int) Math.min(2 * across - 1, Math.floor((area.getMaxX() + half) / side));
    int north = (int) Math.max(0, Math.floor((half - area.getMaxY()) / side));
    int south = (int) Math.min(across - 1, Math.floor((half - area.getMinY()) / side));
    List<Tile> tiles = new ArrayList<>();
    for (int y = north; y <= south; y++) {
      for (int x = west; x <= east; x++) tiles.add(new Tile(zoom, x, y));
    }
    tiles.sort(
        Comparator.comparingDouble(
            tile -> Math.hypot(2.0 * tile.x - west - east, 2.0 * tile.y - north - south)));
    return tiles;
  }

  /** Where the tile lies in Web Mercator. */
  public Rectangle2D bounds() {
    double side = WebMercator.WORLD / (1 << zoom);
    double half = WebMercator.WORLD / 2;
    return new Rectangle2D.Double(x * side - half, half - (y + 1) * side, side, side);
  }

  /** The tile one zoom further out that holds this one. */
  public Tile parent() {
    return new Tile(zoom - 1, x >> 1, y >> 1);
  }

  /** The same tile as the server knows it. */
  Tile wrapped() {
    return new Tile(zoom, Math.floorMod(x, 1 << zoom), y);
  }
}
