package org.rootgap.io.text;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.rootgap.model.exchange.FileException;

/** Reads words one after another, wherever the lines break. */
public final class Words {
  private final Iterator<Line> lines;
  private Iterator<String> words = Collections.emptyIterator();
  private Line line;

  /** The words of these lines. */
  public Words(List<Line> lines) {
    this.lines = lines.iterator();
  }

  /** How many words these lines have: compare it with a header before allocating by that. */
  public static long count(List<Line> lines) {
    return lines.stream().mapToLong(line -> line.words().size()).sum();
  }

  /** Whether there is another word. */
  public boolean hasNext() {
    return words.hasNext() || lines.hasNext();
  }

  /** The next word. There must be one. */
  public String next() {
    while (!words.hasNext()) {
      line = lines.next();
      words = line.words().iterator();
    }
    return words.next();
  }

  /** The line of the last word. */
  public Line line() {
    return line;
  }

  /** The next word as an entry of a distance matrix. Files put anything on the diagonal. */
  public double nextLeg(boolean diagonal) throws FileException {
    String word = next();
    if (!diagonal) return line.limit(word, "a distance");
    if (!Decimals.meansInfinity(word)) line.number(word, "a distance");
    return 0;
  }
}
