package org.rootgap.lp.clp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  private static final String RESOURCE = "/natives/ortools-linux-x86-64/libz.so.1";

  @TempDir Path folder;

  @Test
  void unpacksOnlyOnce() throws IOException {
    NativeCache cache = new NativeCache(folder);
    Files.writeString(cache.unpack(RESOURCE), "kept");
    assertThat(cache.unpack(RESOURCE)).hasContent("kept");
  }

  @Test
  void racingUnpackersAllSeeTheWholeFile() throws IOException {
    byte[] whole;
    try (InputStream in = getClass().getResourceAsStream(RESOURCE)) {
      whole = in.readAllBytes();
    }
    List<FutureTask<byte[]>> racers =
        Stream.generate(
                () ->
                    new FutureTask<>(
                        () -> Files.readAllBytes(new NativeCache(folder).unpack(RESOURCE))))
            .limit(8)
            .toList();
    racers.forEach(racer -> new Thread(racer).start());
    for (FutureTask<byte[]> racer : racers)
      assertThat(racer).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(whole);
    assertThat(folder.toFile().list()).containsExactly("libz.so.1");
  }

  @Test
  void namesALibraryThatIsMissingAndLeavesNothingBehind() {
    assertThatThrownBy(() -> new NativeCache(folder).unpack("/natives/none.so"))
        .hasMessageContaining("none.so");
    assertThat(folder).isEmptyDirectory();
  }
}
