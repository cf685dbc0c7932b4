package org.rootgap.geo.tiles;

import java.net.URI;
import java.util.List;

/**
 * A tile server.
 *
 * @param address with {@code {z}}, {@code {x}} and {@code {y}} where a tile's numbers go
 * @param attribution the credit that the server's owner asks for, shown on the map
 */
public record TileSource(String address, String attribution) {
  /** OpenStreetMap's own server, which allows light use under its tile usage policy. */
  public static final TileSource OPEN_STREET_MAP =
      new TileSource(
          "https://tile.openstreetmap.org/{z}/{x}/{y}.png", "© OpenStreetMap contributors");

  /** Refuses an address that cannot name a tile, and a source with no credit. */
  public TileSource {
    address = address.strip();
    attribution = attribution.strip();
    if (!List.of("{z}", "{x}", "{y}").stream().allMatch(address::contains)) {
      throw new IllegalArgumentException("A tile address needs {z}, {x} and {y} in it");
    }
    if (!isWebAddress(address)) {
      throw new IllegalArgumentException(
          "A tile address starts with https:// or http:// and a host, and has no spaces");
    }
    if (attribution.isEmpty()) {
      throw new IllegalArgumentException("Tiles need the credit that their owner asks for");
    }
  }

  /** The server's name. */
  public String host() {
    return locate(new Tile(0, 0, 0)).getHost();
  }

  URI locate(Tile tile) {
    return locate(address, tile);
  }

  private static boolean isWebAddress(String address) {
    try {
      URI uri = locate(address, new Tile(0, 0, 0));
      return uri.getHost() != null && List.of("http", "https").contains("" + uri.getScheme());
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  private static URI locate(String address, Tile tile) {
    return URI.create(
        address
            .replace("{s}", "a")
            .replace("{r}", "")
            .replace("{z}", Integer.toString(tile.zoom()))
            .replace("{x}", Integer.toString(tile.x()))
            .replace("{y}", Integer.toString(tile.y())));
  }
}
