package org.rootgap.roads;

import com.google.protobuf.ByteString;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.openstreetmap.osmosis.osmbinary.Fileformat;
import org.openstreetmap.osmosis.osmbinary.Osmformat;
import org.rootgap.model.Point;

/**
 * An invented town on the equator: five by five crossings, 0.005 degrees apart. The southern street
 * is one-way to the east, a footpath and a private road cut across blocks, and a lane far to the
 * north-east is joined to nothing.
 */
final class Town {
  static final int SIDE = 5;

  /** The length of a block, on GraphHopper's sphere. */
  static final double BLOCK_KM = 0.556;

  private static final double BLOCK = 0.005;
  private static final double WEST = 20;
  private static final List<Point> NODES = new ArrayList<>();
  private static final List<Way> WAYS = new ArrayList<>();

  private record Way(List<Integer> nodes, Map<String, String> tags) {}

  static {
    for (int node = 0; node < SIDE * SIDE; node++) NODES.add(at(node % SIDE, node / SIDE));
    NODES.addAll(List.of(at(14, 14), at(15, 14)));
    Map<String, String> street = Map.of("highway", "residential");
    for (int line = 0; line < SIDE; line++) {
      WAYS.add(
          new Way(
              run(line * SIDE, 1),
              line > 0 ? street : Map.of("highway", "residential", "oneway", "yes")));
      WAYS.add(new Way(run(line, SIDE), street));
    }
    WAYS.add(new Way(List.of(6, 12), Map.of("highway", "footway")));
    WAYS.add(new Way(List.of(12, 18), Map.of("highway", "primary", "access", "private")));
    WAYS.add(new Way(List.of(25, 26), Map.of("highway", "primary")));
  }

  private Town() {}

  /** A place, in blocks from the south-west corner. */
  static Point at(double east, double north) {
    return new Point(WEST + east * BLOCK, north * BLOCK);
  }

  static byte[] xml() {
    StringBuilder xml =
        new StringBuilder("<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n");
    for (int node = 0; node < NODES.size(); node++) {
      Point place = NODES.get(node);
      xml.append("<node id='%s' lon='%s' lat='%s'/>\n".formatted(node + 1, place.x(), place.y()));
    }
    for (int way = 0; way < WAYS.size(); way++) {
      xml.append("<way id='" + (way + 1) + "'>");
      WAYS.get(way).nodes.forEach(node -> xml.append("<nd ref='" + (node + 1) + "'/>"));
      WAYS.get(way).tags.entrySet().stream()
          .sorted(Map.Entry.comparingByKey())
          .forEach(
              tag -> xml.append("<tag k='%s' v='%s'/>".formatted(tag.getKey(), tag.getValue())));
      xml.append("</way>\n");
    }
    return xml.append("</osm>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  static byte[] packed(byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(plain);
    }
    return bytes.toByteArray();
  }

  static byte[] pbf() throws IOException {
    Osmformat.PrimitiveGroup.Builder nodes = Osmformat.PrimitiveGroup.newBuilder();
    for (int node = 0; node < NODES.size(); node++) {
      nodes
          .addNodesBuilder()
          .setId(node + 1)
          .setLon(Math.round(NODES.get(node).x() * 1e7))
          .setLat(Math.round(NODES.get(node).y() * 1e7));
    }
    Osmformat.StringTable.Builder words = Osmformat.StringTable.newBuilder().addS(ByteString.EMPTY);
    Osmformat.PrimitiveGroup.Builder ways = Osmformat.PrimitiveGroup.newBuilder();
    for (Way way : WAYS) {
      Osmformat.Way.Builder written = ways.addWaysBuilder().setId(ways.getWaysCount());
      for (int at = 0; at < way.nodes.size(); at++)
        written.addRefs(way.nodes.get(at) - (at == 0 ? -1 : way.nodes.get(at - 1)));
      for (String key : way.tags.keySet().stream().sorted().toList()) {
        written.addKeys(words.getSCount()).addVals(words.getSCount() + 1);
        words.addS(ByteString.copyFromUtf8(key)).addS(ByteString.copyFromUtf8(way.tags.get(key)));
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    block(
        bytes,
        "OSMHeader",
        Osmformat.HeaderBlock.newBuilder()
            .addRequiredFeatures("OsmSchema-V0.6")
            .build()
            .toByteString());
    block(
        bytes,
        "OSMData",
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(words)
            .addPrimitivegroup(nodes)
            .addPrimitivegroup(ways)
            .build()
            .toByteString());
    return bytes.toByteArray();
  }

  private static void block(ByteArrayOutputStream bytes, String type, ByteString content)
      throws IOException {
    byte[] blob = Fileformat.Blob.newBuilder().setRaw(content).build().toByteArray();
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.length)
            .build()
            .toByteArray();
    new DataOutputStream(bytes).writeInt(header.length);
    bytes.write(header);
    bytes.write(blob);
  }

  private static List<Integer> run(int first, int step) {
    return IntStream.range(0, SIDE).mapToObj(place -> first + place * step).toList();
  }
}
