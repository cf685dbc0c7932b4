package org.rootgap.io.json;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rootgap.io.sheet.RowCollector;
import org.rootgap.io.stops.SheetImporter;
import org.rootgap.io.text.Decimals;
import org.rootgap.io.text.Line;
import org.rootgap.model.exchange.FileException;
import org.rootgap.model.exchange.Source;
import org.rootgap.model.table.Sheet;

/** Reads GeoJSON points as a table, with a column for each property and two for the place. */
public final class GeoJsonImporter extends SheetImporter {
  private static final Pattern GEOJSON =
      Pattern.compile("\"type\"\\s*:\\s*\"Feature(Collection)?\"|\"features\"\\s*:");
  private static final Pattern PLACE_PROPERTY =
      Pattern.compile("(?i)lat|latitude|lon|lng|long|longitude|x|y|crs");
  private static final int MOST_PROPERTIES = 1000;

  @Override
  public boolean recognises(Source source) {
    return JsonValue.isObject(source) && GEOJSON.matcher(source.start()).find();
  }

  @Override
  public List<Sheet> sheets(Source source) throws FileException {
    RowCollector rows = new RowCollector(source);
    JsonValue root = JsonValue.parse(source);
    List<JsonValue> features = root.has("geometry") ? List.of(root) : root.get("features").items();
    Set<String> properties = new LinkedHashSet<>();
    for (JsonValue feature : features) {
      if (feature.has("id")) properties.add("id");
      if (feature.has("properties")) properties.addAll(feature.get("properties").fields());
      if (properties.size() > MOST_PROPERTIES)
        throw feature.fault("there are more properties than the limit of " + MOST_PROPERTIES);
    }
    // The geometry is the place, whatever copy of it the properties hold.
    properties.removeIf(PLACE_PROPERTY.asMatchPredicate());
    // GeoJSON before RFC 7946 could name its coordinate system, and GIS programs still do.
    Optional<String> crs =
        root.has("crs")
            ? Optional.of(root.get("crs").get("properties").get("name").text())
            : Optional.empty();
    List<String> header = new ArrayList<>(List.of("longitude", "latitude"));
    header.addAll(properties);
    crs.ifPresent(code -> header.add("crs"));
    rows.add(root.line(), header, new BitSet());
    for (JsonValue feature : features) {
      BitSet numbers = new BitSet();
      List<String> cells = place(feature);
      numbers.set(0, cells.size());
      for (String property : properties) {
        Optional<JsonValue> value = property(feature, property);
        numbers.set(cells.size(), value.filter(JsonValue::isNumber).isPresent());
        cells.add(value.map(JsonValue::shown).orElse(""));
      }
      crs.ifPresent(cells::add);
      rows.add(feature.line(), cells, numbers);
    }
    return List.of(rows.endSheet("", Optional.empty()));
  }

  private static List<String> place(JsonValue feature) throws FileException {
    JsonValue geometry = feature.get("geometry");
    String type = geometry.get("type").text();
    if (!type.equalsIgnoreCase("Point"))
      throw geometry.fault("a stop must be a Point, and this is a " + Line.quote(type));
    double[] position = geometry.get("coordinates").numbers();
    if (position.length < 2) throw geometry.fault("a Point needs a longitude and a latitude");
    return new ArrayList<>(List.of(Decimals.exact(position[0]), Decimals.exact(position[1])));
  }

  private static Optional<JsonValue> property(JsonValue feature, String name) throws FileException {
    Optional<JsonValue> value =
        feature.has("properties") ? feature.get("properties").find(name) : Optional.empty();
    return value.isEmpty() && name.equals("id") ? feature.find("id") : value;
  }
}
