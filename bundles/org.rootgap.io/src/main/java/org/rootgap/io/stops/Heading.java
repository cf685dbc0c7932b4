package org.rootgap.io.stops;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.rootgap.model.table.Unit;

/**
 * A column's header, taken apart.
 *
 * @param words in lower case, without accents and punctuation, and without the unit
 * @param units what the header's unit may be: "m" is metres or minutes
 */
record Heading(List<String> words, List<Unit> units) {
  static final int LONGEST = 100;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
  private static final Pattern CLOCK_LAYOUT = Pattern.compile("(?i)\\bhh?:mm(:ss)?");

  static Heading of(String header) {
    String text = header.substring(0, Math.min(LONGEST, header.length()));
    text = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    text = CLOCK_LAYOUT.matcher(text).replaceAll("");
    text = text.replace("#", " no ").replaceAll("\\p{Sc}", " eur ").replaceAll("(?i)km/h", "kmh");
    List<String> words = new ArrayList<>();
    List<Unit> units = List.of();
    for (String part : WORD_BREAK.split(text)) {
      String word = part.toLowerCase(Locale.ROOT);
      // A header does not start with its unit: "Min vehicles", "T start".
      if (!words.isEmpty() && !UnitNames.meanings(word).isEmpty()) units = UnitNames.meanings(word);
      else if (!word.isEmpty()) words.add(word);
    }
    if (words.size() == 1 && units.isEmpty()) units = UnitNames.meanings(words.get(0));
    return new Heading(words, units);
  }

  /** The words, with a space between them. */
  String spaced() {
    return String.join(" ", words);
  }

  /** The words run together, without numbers, so that a second window is seen to be one. */
  String joined() {
    return String.join("", words).replaceAll("\\d", "");
  }

  /** The header's unit, if it is one of these. */
  Optional<Unit> unitAmong(List<Unit> possible) {
    return units.stream().filter(possible::contains).findFirst();
  }
}
