package org.rootgap.geo.tiles;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Asks a server for tiles, under our own name, and leaves it alone for a while when it fails. */
final class TileServer {
  private static final String USER_AGENT = "Rootgap (vehicle routing workbench)";
  private static final DateTimeFormatter HTTP_DATE =
      DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
          .withZone(ZoneOffset.UTC);

  private final TileSource source;
  private final TileStore.Patience patience;
  private final HttpClient client =
      HttpClient.newBuilder()
          .followRedirects(HttpClient.Redirect.NORMAL)
          .proxy(ProxySelector.getDefault())
          .build();
  private volatile Instant restingUntil = Instant.MIN;

  TileServer(TileSource source, TileStore.Patience patience) {
    this.source = source;
    this.patience = patience;
  }

  boolean isResting() {
    return Instant.now().isBefore(restingUntil);
  }

  /**
   * The tile's bytes, or nothing if the server has no such tile.
   *
   * @param kept an old copy, which the server need not send again
   * @throws IOException with a few words for the user
   */
  Optional<byte[]> fetch(Tile tile, Optional<DiskCache.Entry> kept)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(source.locate(tile)).header("User-Agent", USER_AGENT);
    kept.ifPresent(old -> request.header("If-Modified-Since", HTTP_DATE.format(old.fetched())));
    HttpResponse<byte[]> response = send(request.build());
    return switch (response.statusCode()) {
      case HttpURLConnection.HTTP_OK -> Optional.of(response.body());
      case HttpURLConnection.HTTP_NOT_MODIFIED -> kept.map(DiskCache.Entry::bytes);
      case HttpURLConnection.HTTP_NOT_FOUND, HttpURLConnection.HTTP_NO_CONTENT -> Optional.empty();
      default -> {
        long asked =
            response
                .headers()
                .firstValue("Retry-After")
                .filter(seconds -> seconds.matches("[0-9]{1,9}"))
                .map(Long::parseLong)
                .orElse(0L);
        throw rest("the server answers with error " + response.statusCode(), asked);
      }
    };
  }

  /** Leaves the server alone for the usual pause, or longer if it asked for that. */
  IOException rest(String reason, long askedSeconds) {
    restingUntil =
        Instant.now()
            .plusMillis(
                Math.max(patience.pause().toMillis(), Duration.ofSeconds(askedSeconds).toMillis()));
    return new IOException(reason);
  }

  /** The client's own time limit would not cover a body that trickles in. */
  private HttpResponse<byte[]> send(HttpRequest request) throws IOException, InterruptedException {
    Future<HttpResponse<byte[]>> answer =
        client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
    try {
      return answer.get(patience.answer().toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException slow) {
      throw rest("the server is too slow", 0);
    } catch (ExecutionException unreachable) {
      throw rest("the server cannot be reached", 0);
    } finally {
      answer.cancel(true);
    }
  }
}
