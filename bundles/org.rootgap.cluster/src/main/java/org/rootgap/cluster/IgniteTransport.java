package org.rootgap.cluster;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.rootgap.model.cluster.Cluster;
import org.rootgap.model.cluster.Transport;
import org.rootgap.model.exchange.FileException;

/** The extension. It loads nothing of Ignite until a member starts. */
public final class IgniteTransport implements Transport {
  /** For the registry. */
  public IgniteTransport() {}

  @Override
  public void writeFile(Path file, List<String> hosts, OptionalInt port) throws FileException {
    ClusterFile.fresh(file, hosts, port).write();
  }

  @Override
  public Cluster open(Path file, String version) throws FileException {
    ClusterFile settings = ClusterFile.read(file);
    if (!Object.class.getModule().isOpen("java.nio", getClass().getModule())) {
      throw new FileException(
          file.toString(),
          "a cluster needs the Java options in cluster.options, which the launcher gives");
    }
    return new Cluster() {
      @Override
      public Hub coordinate(Listener listener) throws FileException {
        return new Server(settings, settings.ownHost(), version, listener);
      }

      @Override
      public void attend(int threads, Service service) throws IOException, InterruptedException {
        new Client(settings, version, service).attend(threads);
      }
    };
  }
}
