package org.rootgap.model.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.rootgap.model.exchange.FileException;

/** Membership, messages and jobs for a cluster. It knows nothing of what they mean. */
public interface Transport {
  /**
   * Writes a cluster file with fresh keys, which only its owner can read.
   *
   * @param hosts where a coordinator may run; none for this machine alone
   * @param port the first of the ports that a coordinator opens; absent for any that is free here
   */
  void writeFile(Path file, List<String> hosts, OptionalInt port) throws FileException;

  /**
   * Reads a cluster file. Nothing is opened or started yet.
   *
   * @param version members of any other version are turned away
   */
  Cluster open(Path file, String version) throws FileException;
}
