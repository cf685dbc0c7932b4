package org.rootgap.solver.bcp.enumeration;

import java.util.Arrays;

/** A hash table from the 64-bit key of a set of customers to a chain of numbered entries. */
final class SetTable {
  private int[] heads = new int[1 << 10];
  private int[] next = new int[1 << 10];
  private long[] keys = new long[1 << 10];
  private int size;

  SetTable() {
    clear();
  }

  /** A well-mixed key for a number; the key of a set is the exclusive or of its members' keys. */
  static long keyOf(long number) {
    long mixed = (number + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 31) * 0xD6E8FEB86659FD93L;
    return mixed ^ mixed >>> 29;
  }

  void clear() {
    Arrays.fill(heads, -1);
    size = 0;
  }

  int size() {
    return size;
  }

  /** The latest entry with this key, or -1. Different sets may share a key. */
  int first(long key) {
    return seek(heads[(int) key & heads.length - 1], key);
  }

  /** The entry with the same key before this one, or -1. */
  int after(int entry) {
    return seek(next[entry], keys[entry]);
  }

  /** Adds an entry and returns its number; they count up from zero. */
  int add(long key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      next = new int[keys.length];
      heads = new int[keys.length];
      Arrays.fill(heads, -1);
      for (int entry = 0; entry < size; entry++) link(entry);
    }
    keys[size] = key;
    link(size);
    return size++;
  }

  private void link(int entry) {
    int slot = (int) keys[entry] & heads.length - 1;
    next[entry] = heads[slot];
    heads[slot] = entry;
  }

  private int seek(int from, long key) {
    int entry = from;
    while (entry >= 0 && keys[entry] != key) entry = next[entry];
    return entry;
  }
}
