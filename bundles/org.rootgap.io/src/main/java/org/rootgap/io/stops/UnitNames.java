package org.rootgap.io.stops;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rootgap.model.table.Unit;

/** How people write units. */
final class UnitNames {
  private static final Map<String, List<Unit>> MEANINGS = new HashMap<>();

  static {
    for (Unit unit : Unit.values()) {
      for (String name : names(unit).split(" "))
        MEANINGS.computeIfAbsent(name, first -> new ArrayList<>()).add(unit);
    }
  }

  private UnitNames() {}

  /** The units that a word may stand for. */
  static List<Unit> meanings(String word) {
    return MEANINGS.getOrDefault(word.toLowerCase(Locale.ROOT), List.of());
  }

  private static String names(Unit unit) {
    return switch (unit) {
      case SECONDS -> "s sec secs second seconds";
      case MINUTES -> "m min mins minute minutes";
      case HOURS -> "h hr hrs hour hours";
      case METRES -> "m metre metres meter meters";
      case KILOMETRES -> "km kms kilometre kilometres kilometer kilometers";
      case MILES -> "mi mile miles";
      case GRAMS -> "g gram grams";
      case KILOGRAMS -> "kg kgs kilo kilos kilogram kilograms";
      case TONNES -> "t tonne tonnes ton tons";
      case POUNDS -> "lb lbs pound pounds";
      case KILOMETRES_AN_HOUR -> "km/h kmh kph";
      case MILES_AN_HOUR -> "mph";
    };
  }
}
