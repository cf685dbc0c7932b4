package org.rootgap.model.exchange;

/** The size of an exported image: pixels, or points in a vector format. */
public record ImageSize(int width, int height) {
  /** Fills a slide or a page's width. */
  public static final ImageSize DEFAULT = new ImageSize(1600, 1000);

  private static final int LEAST = 200;
  private static final int MOST = 10_000;

  /** Refuses what is too small to read or too large to hold. */
  public ImageSize {
    if (Math.min(width, height) < LEAST || Math.max(width, height) > MOST) {
      throw new IllegalArgumentException(
          "An image's width and height must be between " + LEAST + " and " + MOST);
    }
  }
}
