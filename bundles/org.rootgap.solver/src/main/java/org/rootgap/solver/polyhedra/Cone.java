package org.rootgap.solver.polyhedra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cone inside the non-negative orthant, known by its extreme rays, and cut by one half-space at a
 * time: the double description method, with the combinatorial test for adjacent rays. Immutable.
 */
final class Cone {
  /** Room for the numbers of 192 half-spaces; five rows need 149. */
  private static final int WORDS = 3;

  /** {@code tight} has a bit for each half-space on whose boundary the ray lies. */
  private record Ray(Vector direction, long[] tight) {
    Ray alsoTightAt(int halfSpace) {
      long[] more = tight.clone();
      more[halfSpace / Long.SIZE] |= 1L << halfSpace;
      return new Ray(direction, more);
    }
  }

  private final int dimension;
  private final int halfSpaces;
  private final Ray[] rays;

  private Cone(int dimension, int halfSpaces, List<Ray> rays) {
    this.dimension = dimension;
    this.halfSpaces = halfSpaces;
    this.rays = rays.toArray(Ray[]::new);
  }

  /** The non-negative vectors y with {@code normal . y >= 0} for each normal. */
  static Cone of(int dimension, Collection<Vector> normals) {
    List<Ray> axes = new ArrayList<>();
    for (int axis = 0; axis < dimension; axis++) {
      int own = axis;
      Ray ray = new Ray(Vector.of(dimension, index -> index == own ? 1 : 0), new long[WORDS]);
      for (int other = 0; other < dimension; other++) {
        if (other != axis) ray = ray.alsoTightAt(other);
      }
      axes.add(ray);
    }
    Cone cone = new Cone(dimension, dimension, axes);
    for (Vector normal : normals) cone = cone.cut(normal);
    return cone;
  }

  List<Vector> rays() {
    return Arrays.stream(rays).map(Ray::direction).toList();
  }

  /**
   * The parts on both sides of a hyperplane; only this cone, if the hyperplane does not cross it.
   */
  List<Cone> split(Vector normal) {
    boolean above = Arrays.stream(rays).anyMatch(ray -> normal.dot(ray.direction) > 0);
    boolean below = Arrays.stream(rays).anyMatch(ray -> normal.dot(ray.direction) < 0);
    return above && below ? List.of(cut(normal), cut(normal.negated())) : List.of(this);
  }

  private Cone cut(Vector normal) {
    long[] side = Arrays.stream(rays).mapToLong(ray -> normal.dot(ray.direction)).toArray();
    int[] outside = IntStream.range(0, rays.length).filter(index -> side[index] < 0).toArray();
    List<Ray> kept = new ArrayList<>();
    for (int in = 0; in < rays.length; in++) {
      if (side[in] == 0) kept.add(rays[in].alsoTightAt(halfSpaces));
      if (side[in] <= 0) continue;
      kept.add(rays[in]);
      for (int out : outside) {
        if (!adjacent(rays[in], rays[out])) continue;
        Vector crossing = rays[in].direction.combined(-side[out], rays[out].direction, side[in]);
        kept.add(new Ray(crossing, commonTight(rays[in], rays[out])).alsoTightAt(halfSpaces));
      }
    }
    return new Cone(dimension, halfSpaces + 1, kept);
  }

  /** Two rays span an edge when no third lies on all the boundaries that they share. */
  private boolean adjacent(Ray one, Ray other) {
    int shared = 0;
    for (int word = 0; word < WORDS; word++)
      shared += Long.bitCount(one.tight[word] & other.tight[word]);
    if (shared < dimension - 2) return false;
    long[] common = commonTight(one, other);
    for (Ray third : rays) {
      if (covers(third.tight, common) && third != one && third != other) return false;
    }
    return true;
  }

  private static long[] commonTight(Ray one, Ray other) {
    long[] common = new long[WORDS];
    for (int word = 0; word < WORDS; word++) common[word] = one.tight[word] & other.tight[word];
    return common;
  }

  private static boolean covers(long[] bits, long[] others) {
    for (int word = 0; word < WORDS; word++) {
      if ((others[word] & ~bits[word]) != 0) return false;
    }
    return true;
  }
}
