package org.rootgap.io.stops;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rootgap.model.table.Field;
import org.rootgap.model.table.Role;
import org.rootgap.model.table.Unit.Dimension;

/** The usual names of columns. */
final class Vocabulary {
  /** Words that may stand around a name and change nothing. */
  private static final String FILLER =
      "(?:stop|customer|cust|client|order|job|task|site|store|shop|deliver|delivery|location|loc|node|point"
          + "|place|visit|vehicle|truck|gps|geo|coordinate|coord|total|needed|required|requested"
          + "|daily|assigned|home|wgs|degrees|deg|decimal|in|of|the|at|utc|local)*";

  private static final String MONEY = "(?:eur|usd|gbp|chf)?";
  private static final Pattern REMARK =
      Pattern.compile("(?i)[(\\[](?!.*(\\p{Sc}|eur|usd|gbp|chf)).*");
  private static final String SPAN =
      "(?:tw|timewindow|window|time|shift|slot|service|work|working)";

  /** How well a header fits a field, the worst first. */
  enum Fit {
    /** The header only has a telling word in it. */
    LOOSE,
    /** The header is a usual name. */
    USUAL,
    /** The header is the field's own id. */
    EXACT
  }

  record Guess(Field field, Fit fit) {}

  /**
   * @param usual must match all of {@link Heading#joined()}, but for filler
   * @param loose must be found in {@link Heading#spaced()}
   */
  private record Names(Field field, Pattern usual, Pattern loose) {
    Names(Field field, String usual, String loose) {
      this(field, Pattern.compile(FILLER + "(?:" + usual + ")" + FILLER), Pattern.compile(loose));
    }

    Names(Field field, String usual) {
      this(field, usual, "(?!)");
    }
  }

  /** The first that fits wins, so the more particular come first. */
  private static final List<Names> NAMES =
      List.of(
          new Names(
              Field.POSITION,
              "lat(itude)?(lon|lng|long|longitude)|(lon|lng|long|longitude)lat(itude)?"
                  + "|coordinates|coords|position|gps|geometry|wkt"),
          new Names(Field.LATITUDE, "lat|latitude?|breitengrad|breite", "latitude|\\blat\\b"),
          new Names(
              Field.LONGITUDE, "lon|lng|long|longitude?|lae?ngengrad", "longitude|\\b(lon|lng)\\b"),
          new Names(Field.X, "(pos)?x(pos)?|easting", "easting|^x\\b|\\bx$"),
          new Names(Field.Y, "(pos)?y(pos)?|northing", "northing|^y\\b|\\by$"),
          new Names(Field.RULE, "distancerule"),
          new Names(Field.CRS, "crs|epsg|srid|coordinatesystem"),
          new Names(Field.SPEED, "(average|avg|mean)?speed"),
          new Names(Field.FIXED_COST, "(fix(ed)?costs?|costper(day|route|vehicle))" + MONEY),
          new Names(
              Field.DISTANCE_COST, "((unit)?distancecost|variablecost|costper(distance)?)" + MONEY),
          new Names(
              Field.MAX_DURATION,
              "(max|maximum)(route|shift|work|working)?(duration|time)|shift(length|duration)"
                  + "|(duration|time)limit"),
          new Names(
              Field.MAX_LENGTH,
              "(max|maximum)(route|travel)?(distance|dist|length|range)|range|distancelimit"),
          new Names(Field.OPEN_END, "endsatlastcustomer|openend|openroute"),
          new Names(Field.LEAST, "(min|minimum|least)(count|vehicles)|least"),
          new Names(
              Field.COUNT, "(num|numberof|noof|max|available)?vehicles|vehiclecount|fleetsize"),
          new Names(
              Field.CAPACITY,
              "(max)?(capacity|payload)|cap|kapazitat|max(load|weight|volume)",
              "capacity"),
          new Names(
              Field.READY,
              SPAN
                  + "*(ready|start|begin|from|open|opens|opening|earliest|early|after)"
                  + "(from|start|arrival)?(time|tw|window)?|availablefrom|notbefore|von",
              "earliest (arriv|start|time|deliver)|^ready\\b|(window|\\btw)"
                  + " (start|from|open|begin)|\\b(start|open) time"),
          new Names(
              Field.DUE,
              SPAN
                  + "*(open|available)?"
                  + "(due|end|to|until|till|close|closes|closing|latest|late|before|by|deadline)"
                  + "(arrival)?(time|date|tw|window)?|notafter|bis",
              "latest (arriv|start|time|deliver)|deadline|^due\\b|(window|\\btw)"
                  + " (end|to|close)|\\b(end|close) time"),
          new Names(
              Field.WINDOW,
              "(time)?(windows?|slot)|tw|shift|hours|zeitfenster|availability",
              "time ?window"),
          new Names(
              Field.SERVICE,
              "(service|svc|dwell|unload|unloading|handling)(time|duration)?|duration|stoptime"
                  + "|time(on|at|per)(stop|site|customer|location)|visittime|servicezeit",
              "(service|unloading|dwell) ?(time|duration)"),
          new Names(
              Field.DEMAND,
              "demands?|demand[ae]|quantity|qty|amount|load|weight|volume|size|units|pallets"
                  + "|parcels|packages|boxes|crates|kg|bedarf|menge|gewicht",
              "demand|quantity|\\b(qty|weight|volume|pallets)\\b|^delivery$"),
          new Names(Field.DEPOT, "(start)?(depot|base|warehouse|hub)(id|name)?"),
          new Names(
              Field.ID,
              "(depot)?(id|identifier)",
              "\\bid$|^id\\b|^(\\w+"
                  + " )?(no|nr|ref|reference)$|^((stop|customer|order|job|site|node|vehicle)"
                  + " ?)?(number|code)$|plate$|^kunden ?(nr|nummer)$"),
          new Names(
              Field.NAME,
              "(depot)?name|label|nom|nombre",
              "name$|^(customer|client|stop|site|location|node|place|store|shop|address|vehicle)$"),
          new Names(Field.TYPE, "type|kind|role"));

  private static final Pattern FLEET_COUNT =
      Pattern.compile("count|amount|quantity|qty|available|units|most|maxcount|anzahl");
  private static final Pattern HOURS_OPEN =
      Pattern.compile("(?i).*(open|opening|business|working|delivery)[\\W_]*hours\\W*");

  private static final Pattern UNMODELLED =
      Pattern.compile(
          "\\b(break(?!fast)|lunch|pause|rest\\b|pick ?up|collection|backhaul|skill|priority|prize"
              + "|penalty|optional|release|preced|predecessor|successor|incompatib|allowed|reload"
              + "|compartment|frequency|overtime)");
  private static final Pattern UNMODELLED_OF_VEHICLES =
      Pattern.compile("\\b(end|finish|return) ?(depot|lat|lon|lng|location|x\\b|y\\b)");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(assigned|required|fixed)?(vehicle|truck|driver)(id|type|name)?");
  private static final Pattern UNKNOWN_LIMIT = Pattern.compile("\\b(max|min\\b|minimum|limit)");
  private static final Pattern DAY = Pattern.compile(FILLER + "(date|day|weekday)");

  private Vocabulary() {}

  /** What a header seems to mean in a table of this role. */
  static Optional<Guess> guess(String header, Role role) {
    if (header.length() <= Heading.LONGEST && HOURS_OPEN.matcher(header).matches())
      return usual(Field.WINDOW);
    Heading heading = Heading.of(header);
    String joined = heading.joined();
    if (role == Role.FLEET && FLEET_COUNT.matcher(joined).matches()) return usual(Field.COUNT);
    if (role == Role.FLEET && joined.equals("number")) return Optional.empty();
    if (role == Role.DEPOTS && joined.equals("depot")) return usual(Field.NAME);
    if (role == Role.STOPS && joined.equals("isdepot")) return usual(Field.TYPE);
    if (joined.matches("max(imum)?") && heading.units().size() == 1)
      joined += heading.unitAmong(Dimension.TIME.units()).isPresent() ? "time" : "distance";
    List<Field> fields = role.fields();
    for (Names names : NAMES) {
      if (fields.contains(names.field()) && names.usual().matcher(joined).matches()) {
        boolean exact = joined.equals(names.field().id());
        return Optional.of(new Guess(names.field(), exact ? Fit.EXACT : Fit.USUAL));
      }
    }
    return NAMES.stream()
        .filter(names -> fields.contains(names.field()))
        .filter(names -> names.loose().matcher(heading.spaced()).find())
        .findFirst()
        .map(names -> new Guess(names.field(), Fit.LOOSE))
        .or(() -> withoutRemark(header, role));
  }

  /** What a header such as "Amount (pcs)" means without its brackets, unless they say money. */
  private static Optional<Guess> withoutRemark(String header, Role role) {
    if (header.length() > Heading.LONGEST) return Optional.empty();
    String name = REMARK.matcher(header).replaceFirst("");
    return name.equals(header) ? Optional.empty() : guess(name, role);
  }

  /** Whether a header states a rule for which the model has no place. */
  static boolean isUnmodelled(String header, Role role) {
    Heading heading = Heading.of(header);
    String words = heading.spaced();
    String joined = heading.joined();
    if (UNMODELLED.matcher(words).find()) return true;
    boolean unknown = guess(header, role).isEmpty();
    if (unknown && UNKNOWN_LIMIT.matcher(words).find()) return true;
    return switch (role) {
      case FLEET ->
          UNMODELLED_OF_VEHICLES.matcher(words).find()
              || joined.startsWith("costper")
                  && heading.unitAmong(Dimension.TIME.units()).isPresent()
              || unknown && joined.matches(".*(cost|weight|volume).*|number");
      case DEPOTS ->
          joined.contains("capacity") && !joined.contains("vehicle")
              || joined.matches(".*(cost|servicetime|loadingtime).*");
      default ->
          ASSIGNMENT.matcher(joined).matches()
              || joined.matches("max(load|weight|volume)|(?!vehicle|truck).+capacity")
              || joined.matches("(assigned)?depot(id|name)?");
    };
  }

  /** Whether a header names the day of a visit, which is a rule where the days differ. */
  static boolean isDay(String header) {
    String joined = Heading.of(header).joined();
    return DAY.matcher(joined).matches() && !joined.startsWith("order");
  }

  private static Optional<Guess> usual(Field field) {
    return Optional.of(new Guess(field, Fit.USUAL));
  }
}
