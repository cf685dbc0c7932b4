package org.rootgap.geo.tiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.rootgap.geo.WebMercator;

@Timeout(60)
class TileStoreTest {
  private static final Tile TILE = new Tile(3, 4, 2);
  private static final int TEAL = 0xff008080;
  private static final Duration LONG = Duration.ofMinutes(5);
  private static final List<Tile> ROW =
      IntStream.range(0, 8).mapToObj(x -> new Tile(3, x, 0)).toList();

  @TempDir Path cache;
  private final List<HttpExchange> requests = new CopyOnWriteArrayList<>();
  private volatile HttpHandler behaviour = TileStoreTest::sendTile;
  private HttpServer server;
  private TileSource source;

  @BeforeEach
  void startServer() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange);
          behaviour.handle(exchange);
        });
    server.start();
    int port = server.getAddress().getPort();
    source = new TileSource("http://127.0.0.1:" + port + "/{z}/{x}/{y}.png", "Test tiles");
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  @Test
  void fetchesATileOnceUnderItsOwnNameAndThenUsesTheDisk() throws InterruptedException {
    for (int start = 0; start < 2; start++) {
      TileStore store = load(List.of(TILE), LONG);
      assertThat(store.image(TILE).orElseThrow().getRGB(0, 0)).isEqualTo(TEAL);
      assertThat(store.trouble()).isEmpty();
    }
    assertThat(requests).hasSize(1);
    assertThat(requests.get(0).getRequestURI()).hasPath("/3/4/2.png");
    assertThat(requests.get(0).getRequestHeaders().getFirst("User-Agent")).startsWith("Rootgap");
  }

  @Test
  void asksOnlyForChangesToAnOldTile() throws Exception {
    load(List.of(TILE), LONG);
    ageTheCache();
    behaviour = exchange -> send(exchange, 304, new byte[0]);
    assertThat(load(List.of(TILE), LONG).image(TILE)).isPresent();
    assertThat(requests.get(1).getRequestHeaders()).containsKey("If-modified-since");
    load(List.of(TILE), LONG);
    assertThat(requests).hasSize(2);
  }

  @Test
  void showsOldTilesWhenTheServerIsAbsent() throws Exception {
    load(List.of(TILE), LONG);
    ageTheCache();
    server.stop(0);
    TileStore store = load(List.of(TILE, ROW.get(0)), LONG);
    assertThat(store.image(TILE)).isPresent();
    assertThat(store.image(ROW.get(0))).isEmpty();
    assertThat(store.trouble()).contains("the server cannot be reached");
  }

  @Test
  void leavesAFailingServerAlone() throws InterruptedException {
    behaviour = exchange -> send(exchange, 503, new byte[0]);
    assertThat(load(ROW, LONG).trouble()).contains("the server answers with error 503");
    assertThat(requests).hasSizeLessThanOrEqualTo(2);
  }

  @Test
  void triesAgainAfterThePause() throws InterruptedException {
    behaviour = exchange -> send(exchange, 500, new byte[0]);
    try (TileStore store = open(LONG, Duration.ZERO)) {
      store.request(List.of(TILE));
      await(store::isIdle);
      behaviour = TileStoreTest::sendTile;
      store.request(List.of(TILE));
      await(store::isIdle);
      assertThat(store.image(TILE)).isPresent();
      assertThat(store.trouble()).isEmpty();
    }
  }

  @Test
  void givesUpOnABodyThatNeverEnds() throws InterruptedException {
    behaviour = exchange -> exchange.sendResponseHeaders(200, 1000);
    TileStore store = load(List.of(TILE), Duration.ofMillis(200));
    assertThat(store.trouble()).contains("the server is too slow");
  }

  @Test
  void dropsTilesThatLeaveTheViewWhileTheServerIsSlow() throws Exception {
    behaviour = exchange -> {};
    try (TileStore store = open(LONG, LONG)) {
      store.request(ROW);
      await(() -> requests.size() == 2);
      store.request(List.of());
      for (HttpExchange waiting : requests) sendTile(waiting);
      await(store::isIdle);
      assertThat(requests).hasSize(2);
    }
  }

  @Test
  void doesNotKeepAPageThatIsNoImage() throws InterruptedException {
    behaviour = exchange -> send(exchange, 200, new byte[] {'<', 'p', '>'});
    assertThat(load(List.of(TILE), LONG).trouble()).contains("the server sends no images");
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void coversAnAreaAcrossTheDateLine() {
    double half = WebMercator.WORLD / 2;
    Rectangle2D area = new Rectangle2D.Double(half - 10, 10, 20, 20);
    List<Tile> tiles = Tile.covering(area, 4 * 256 / WebMercator.WORLD);
    assertThat(tiles).allMatch(tile -> tile.bounds().intersects(area));
    assertThat(tiles.stream().map(Tile::wrapped))
        .containsExactlyInAnyOrder(new Tile(2, 3, 1), new Tile(2, 0, 1));
  }

  @Test
  void refusesAnAddressThatCannotNameATile() {
    for (String address :
        List.of("http://127.0.0.1/a.png", "{z}/{x}/{y}", "http://a b/{z}{x}{y}")) {
      assertThatIllegalArgumentException().isThrownBy(() -> new TileSource(address, "Credit"));
    }
  }

  private TileStore open(Duration answer, Duration pause) {
    return new TileStore(source, cache, () -> {}, new TileStore.Patience(answer, pause));
  }

  private TileStore load(List<Tile> tiles, Duration answer) throws InterruptedException {
    try (TileStore store = open(answer, LONG)) {
      store.request(tiles);
      await(store::isIdle);
      return store;
    }
  }

  private void ageTheCache() throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(8))));
      }
    }
  }

  private static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) Thread.sleep(5);
  }

  private static void sendTile(HttpExchange exchange) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, TEAL);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    send(exchange, 200, png.toByteArray());
  }

  private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
    try (exchange) {
      exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
      if (body.length > 0) exchange.getResponseBody().write(body);
    }
  }
}
