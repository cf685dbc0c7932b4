package org.rootgap.solver.polyhedra;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** A direction with whole entries and no common divisor. Arithmetic that would overflow throws. */
final class Vector implements Comparable<Vector> {
  private final long[] entries;

  /** Takes the array over, and divides it by its greatest common divisor. */
  Vector(long[] entries) {
    long divisor = 0;
    for (long entry : entries) divisor = gcd(divisor, Math.absExact(entry));
    for (int index = 0; divisor > 1 && index < entries.length; index++) entries[index] /= divisor;
    this.entries = entries;
  }

  static Vector of(int size, IntToLongFunction entry) {
    long[] entries = new long[size];
    Arrays.setAll(entries, entry);
    return new Vector(entries);
  }

  long at(int index) {
    return entries[index];
  }

  long dot(Vector other) {
    long sum = 0;
    for (int index = 0; index < entries.length; index++)
      sum = Math.addExact(sum, Math.multiplyExact(entries[index], other.entries[index]));
    return sum;
  }

  Vector negated() {
    return of(entries.length, index -> -entries[index]);
  }

  /** The direction of {@code weight * this + otherWeight * other}. */
  Vector combined(long weight, Vector other, long otherWeight) {
    return of(
        entries.length,
        index ->
            Math.addExact(
                Math.multiplyExact(weight, entries[index]),
                Math.multiplyExact(otherWeight, other.entries[index])));
  }

  @Override
  public int compareTo(Vector other) {
    return Arrays.compare(entries, other.entries);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Vector that && Arrays.equals(entries, that.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(entries);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
