package org.rootgap.core;

import java.util.List;

/**
 * A format of instance file.
 *
 * @param extensions the usual ones, without the dot; content alone decides how a file is read
 * @param lossless whether it holds the whole model and kept plans, so that Save may overwrite it
 */
public record InstanceFormat(String id, String name, List<String> extensions, boolean lossless) {
  /** Copies the extensions. */
  public InstanceFormat {
    extensions = List.copyOf(extensions);
  }
}
