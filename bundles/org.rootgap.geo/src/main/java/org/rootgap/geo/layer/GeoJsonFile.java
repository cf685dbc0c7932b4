package org.rootgap.geo.layer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rootgap.geo.Crs;
import org.rootgap.geo.WebMercator;
import org.rootgap.geo.layer.Layer.Feature;
import org.rootgap.geo.layer.Layer.Kind;
import org.rootgap.model.Point;

/**
 * Reads the geometries of a GeoJSON file (RFC 7946), and the named {@code crs} of the format's
 * first edition. Members may come in any order, so all is collected before anything is projected.
 */
final class GeoJsonFile {
  private final JsonParser json;
  private final List<Geometry> geometries = new ArrayList<>();
  private Crs crs = Crs.WGS84;

  /** A position, or a list of coordinates one level deeper. */
  private record Coordinates(List<Point> position, List<Coordinates> parts) {}

  private record Geometry(String type, Coordinates coordinates, int line) {}

  private GeoJsonFile(JsonParser json) {
    this.json = json;
  }

  static Layer read(Path file) throws IOException {
    try (JsonParser json = open(Files.readAllBytes(file))) {
      GeoJsonFile reader = new GeoJsonFile(json);
      while (json.nextToken() != null) reader.readValue();
      return reader.project();
    } catch (JsonProcessingException broken) {
      String place =
          broken.getLocation() == null ? "" : " at line " + broken.getLocation().getLineNr();
      throw new IOException("This is neither GeoTIFF nor valid GeoJSON" + place, broken);
    }
  }

  /** Names are not shown, so one in an old code page must not spoil the shapes. */
  private static JsonParser open(byte[] bytes) throws IOException {
    boolean marked = bytes.length > 1 && (bytes[0] <= 0 || bytes[1] == 0);
    JsonFactory factory = new JsonFactory();
    return marked
        ? factory.createParser(bytes)
        : factory.createParser(new String(bytes, StandardCharsets.UTF_8));
  }

  private void readValue() throws IOException {
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) readValue();
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      readObject();
    }
  }

  private void readObject() throws IOException {
    int line = json.currentLocation().getLineNr();
    String type = "";
    List<Coordinates> coordinates = new ArrayList<>();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String member = json.currentName();
      json.nextToken();
      switch (member) {
        case "type" -> type = json.getText();
        case "coordinates" -> coordinates.add(readCoordinates());
        case "features", "geometry", "geometries" -> readValue();
        case "crs" -> readCrs();
        default -> {}
      }
      json.skipChildren();
    }
    for (Coordinates found : coordinates) geometries.add(new Geometry(type, found, line));
  }

  private void readCrs() throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) return;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String member = json.currentName();
      json.nextToken();
      if (member.equals("properties")) readCrs();
      else if (member.equals("name") || member.equals("code")) crs = Crs.of(json.getText());
      json.skipChildren();
    }
  }

  private Coordinates readCoordinates() throws IOException {
    int line = json.currentLocation().getLineNr();
    if (json.currentToken() != JsonToken.START_ARRAY) throw badCoordinates(line);
    List<Coordinates> parts = new ArrayList<>(0);
    List<Double> numbers = new ArrayList<>(0);
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (json.currentToken().isNumeric()) numbers.add(json.getDoubleValue());
      else parts.add(readCoordinates());
    }
    if (numbers.isEmpty()) return new Coordinates(List.of(), parts);
    if (numbers.size() < 2 || !parts.isEmpty()) throw badCoordinates(line);
    return new Coordinates(List.of(new Point(numbers.get(0), numbers.get(1))), List.of());
  }

  private static IOException badCoordinates(int line) {
    return new IOException("Line " + line + ": a position must be a list of two or three numbers");
  }

  private Layer project() throws IOException {
    List<Feature> features = new ArrayList<>();
    for (Geometry geometry : geometries) {
      try {
        addFeatures(geometry.type(), geometry.coordinates(), features);
      } catch (IllegalArgumentException bad) {
        throw new IOException("Line " + geometry.line() + ": " + bad.getMessage(), bad);
      }
    }
    if (features.isEmpty()) throw new IOException("There is no GeoJSON geometry in this file");
    Rectangle2D bounds = features.get(0).bounds().getBounds2D();
    features.forEach(feature -> bounds.add(feature.bounds()));
    return new Layer.Vector(List.copyOf(features), bounds);
  }

  private void addFeatures(String type, Coordinates coordinates, List<Feature> features) {
    if (coordinates.position().isEmpty() && coordinates.parts().isEmpty()) return;
    switch (type) {
      case "Point" -> features.add(feature(Kind.POINT, List.of(List.of(coordinates))));
      case "LineString" -> features.add(feature(Kind.LINE, List.of(parts(coordinates))));
      case "Polygon" ->
          features.add(
              feature(Kind.AREA, parts(coordinates).stream().map(GeoJsonFile::parts).toList()));
      case "MultiPoint", "MultiLineString", "MultiPolygon" ->
          parts(coordinates).forEach(part -> addFeatures(type.substring(5), part, features));
      default -> throw new IllegalArgumentException("\"" + type + "\" is no type of geometry");
    }
  }

  private static List<Coordinates> parts(Coordinates coordinates) {
    if (!coordinates.position().isEmpty()) throw wrongDepth();
    return coordinates.parts();
  }

  private Feature feature(Kind kind, List<List<Coordinates>> lines) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Coordinates> line : lines) {
      for (int index = 0; index < line.size(); index++) {
        Point point = onMap(line.get(index));
        if (index == 0) path.moveTo(point.x(), point.y());
        else path.lineTo(point.x(), point.y());
      }
      if (kind == Kind.AREA && !line.isEmpty()) path.closePath();
    }
    return new Feature(kind, path, path.getBounds2D());
  }

  private Point onMap(Coordinates coordinates) {
    if (coordinates.position().isEmpty()) throw wrongDepth();
    Point point = coordinates.position().get(0);
    // Shapes that were cut at the edge of the world often pass it by a rounding error.
    boolean nearGlobe = Math.abs(point.x()) < 180.01 && Math.abs(point.y()) < 90.01;
    return WebMercator.project(crs == Crs.WGS84 && nearGlobe ? point : crs.toDegrees(point));
  }

  private static IllegalArgumentException wrongDepth() {
    return new IllegalArgumentException("the coordinates are not nested as their type needs");
  }
}
