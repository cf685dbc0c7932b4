package org.rootgap.io.vrplib;

import java.util.Map;
import java.util.stream.IntStream;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.MatrixTravel;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.Travel;
import org.rootgap.model.exchange.FileException;

/** Reads how far it is between a file's nodes. */
final class TravelReader {
  /** The values of EDGE_WEIGHT_TYPE that are rules over coordinates. */
  static final Map<String, DistanceRule> RULES =
      Map.of(
          "EUC_2D",
          DistanceRule.ROUND,
          "CEIL_2D",
          DistanceRule.CEIL,
          "ATT",
          DistanceRule.ATT,
          "GEO",
          DistanceRule.GEO);

  private TravelReader() {}

  /** Once this returns, the file has shown that it really has as many nodes as it claims. */
  static Travel read(Entries file, Ids nodes) throws FileException {
    boolean untypedMatrix =
        !file.has(Keyword.EDGE_WEIGHT_TYPE) && file.has(Keyword.EDGE_WEIGHT_SECTION);
    if (untypedMatrix || file.get(Keyword.EDGE_WEIGHT_TYPE).word().equals("EXPLICIT"))
      return matrix(file, nodes);
    Entry type = file.get(Keyword.EDGE_WEIGHT_TYPE);
    if (!RULES.containsKey(type.word()))
      throw type.unsupported("EUC_2D, CEIL_2D, ATT, GEO or EXPLICIT");
    if (file.has(Keyword.EDGE_WEIGHT_SECTION)) {
      throw type.line()
          .fault("EDGE_WEIGHT_TYPE must be EXPLICIT, since there is an EDGE_WEIGHT_SECTION");
    }
    file.get(Keyword.NODE_COORD_SECTION).rowsById(nodes, "x", "y");
    return new PlanarTravel(RULES.get(type.word()));
  }

  private static Travel matrix(Entries file, Ids nodes) throws FileException {
    Entry section = file.get(Keyword.EDGE_WEIGHT_SECTION);
    double[][] matrix =
        MatrixLayout.of(file.get(Keyword.EDGE_WEIGHT_FORMAT)).read(section, nodes.count());
    return new MatrixTravel(IntStream.range(0, nodes.count()).mapToObj(nodes::at).toList(), matrix);
  }
}
