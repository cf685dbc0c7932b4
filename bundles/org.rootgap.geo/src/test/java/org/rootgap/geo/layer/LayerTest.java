package org.rootgap.geo.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.geotools.api.referencing.FactoryException;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rootgap.geo.Crs;
import org.rootgap.geo.WebMercator;
import org.rootgap.geo.layer.Layer.Feature;
import org.rootgap.geo.layer.Layer.Kind;
import org.rootgap.model.Point;

class LayerTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;
  private static final String ISLAND =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"name": "Île", "type": "x", "coordinates": "none"},
         "geometry": {"coordinates": [[[[0, 0], [4, 0], [4, 4], [0, 4], [0, 0]],
                                       [[1, 1], [2, 1], [2, 2], [1, 2], [1, 1]]]],
                      "type": "MultiPolygon"}},
        {"type": "Feature", "geometry": null},
        {"type": "Feature", "geometry": {"type": "GeometryCollection", "geometries": [
          {"type": "LineString", "coordinates": [[0, 0, 12], [5, 1, 15]]},
          {"type": "Point", "coordinates": [3, 3]}]}}]}
      """;

  @TempDir Path folder;

  @Test
  void readsEveryKindOfGeometryInAnyEncoding() throws IOException {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)) {
      Path file = Files.writeString(folder.resolve("island"), ISLAND, charset);
      List<Feature> features = ((Layer.Vector) Layer.read(file)).features();
      assertThat(features).map(Feature::kind).containsExactly(Kind.AREA, Kind.LINE, Kind.POINT);
      Point land = WebMercator.project(new Point(3, 3));
      Point lake = WebMercator.project(new Point(1.5, 1.5));
      assertThat(features.get(0).path().contains(land.x(), land.y())).isTrue();
      assertThat(features.get(0).path().contains(lake.x(), lake.y())).isFalse();
    }
  }

  @Test
  void reprojectsAFileThatNamesItsSystemLast() throws IOException {
    Rectangle2D bounds =
        readText(
                """
                {"type": "Point", "coordinates": [500000, 0],
                 "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32632"}}}
                """)
            .bounds();
    assertThat(bounds.getX()).isCloseTo(WebMercator.project(new Point(9, 0)).x(), within(0.01));
  }

  @Test
  void namesTheLineAndTheCauseOfBadGeoJson() {
    assertRefused("{\n\"type\": \"Point\",\n\"coordinates\": [1, ", "line 3");
    assertRefused("\n{\"type\": \"Point\", \"coordinates\": [35, 139]}", "Line 2", "swapped");
    assertRefused("{\"type\": \"Polygon\", \"coordinates\": [[1, 2]]}", "nested");
    assertRefused("{\"type\": \"Point\", \"coordinates\": [\"1\", \"2\"]}", "numbers");
    assertRefused("{\"type\": \"Circle\", \"coordinates\": [1, 2]}", "Circle");
    assertRefused("", "no GeoJSON geometry");
  }

  @Test
  void placesAProjectedGeoTiff() throws IOException, FactoryException {
    Layer.Raster raster = (Layer.Raster) Layer.read(geoTiff());
    assertThat(colourAt(raster, 600_100, 5_009_900)).isEqualTo(RED);
    assertThat(colourAt(raster, 604_900, 5_005_100)).isEqualTo(RED);
    assertThat(colourAt(raster, 605_100, 5_005_100)).isEqualTo(BLUE);
    assertThat(colourAt(raster, 604_900, 5_004_900)).isEqualTo(BLUE);
  }

  @Test
  void refusesATiffThatIsCutShortOrHasNoPlace() throws IOException, FactoryException {
    Path cut = geoTiff();
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 20));
    assertThatIOException().isThrownBy(() -> Layer.read(cut)).withMessageContaining("TIFF file");
    Path plain = folder.resolve("photo.tif");
    ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "tiff", plain.toFile());
    assertThatIOException()
        .isThrownBy(() -> Layer.read(plain))
        .withMessageContainingAll("photo.tif", "where on the globe");
  }

  /** Ten kilometres square in UTM zone 32, of two by two pixels; the north-western one is red. */
  private Path geoTiff() throws IOException, FactoryException {
    BufferedImage image = new BufferedImage(2, 2, BufferedImage.TYPE_3BYTE_BGR);
    image.setRGB(0, 0, 2, 2, new int[] {RED, BLUE, BLUE, BLUE}, 0, 2);
    ReferencedEnvelope place =
        new ReferencedEnvelope(600_000, 610_000, 5_000_000, 5_010_000, CRS.decode("EPSG:32632"));
    Path file = folder.resolve("placed.tif");
    GeoTiffWriter writer = new GeoTiffWriter(file.toFile());
    writer.write(new GridCoverageFactory().create("placed", image, place), null);
    writer.dispose();
    return file;
  }

  private static int colourAt(Layer.Raster raster, double east, double north) {
    Point map = WebMercator.project(Crs.of("EPSG:32632").toDegrees(new Point(east, north)));
    Rectangle2D bounds = raster.bounds();
    BufferedImage image = raster.image();
    return image.getRGB(
        (int) ((map.x() - bounds.getMinX()) / bounds.getWidth() * image.getWidth()),
        (int) ((bounds.getMaxY() - map.y()) / bounds.getHeight() * image.getHeight()));
  }

  private Layer readText(String text) throws IOException {
    return Layer.read(Files.writeString(folder.resolve("layer.geojson"), text));
  }

  private void assertRefused(String text, String... words) {
    assertThatIOException()
        .isThrownBy(() -> readText(text))
        .withMessageContaining("layer.geojson")
        .withMessageContainingAll(words);
  }
}
