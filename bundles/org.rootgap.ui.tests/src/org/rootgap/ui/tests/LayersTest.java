package org.rootgap.ui.tests;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.rootgap.model.Customer;
import org.rootgap.model.Depot;
import org.rootgap.model.DistanceRule;
import org.rootgap.model.Instance;
import org.rootgap.model.PlanarTravel;
import org.rootgap.model.RouteCount;
import org.rootgap.model.VehicleType;
import org.rootgap.render.Theme;
import org.rootgap.render.map.MapPicture;
import org.rootgap.ui.canvas.PaintedCanvas;
import org.rootgap.ui.session.Session;

class LayersTest extends WindowFixture {
  /** Two places in the Ruhr, in metres of UTM zone 32. */
  private static final Instance PROJECTED =
      new Instance(
          "Ruhr",
          List.of(Depot.at("D", 360_000, 5_700_000)),
          List.of(Customer.at("A", 390_000, 5_710_000, 1)),
          List.of(VehicleType.of("van", "D", 1)),
          RouteCount.FREE,
          new PlanarTravel(DistanceRule.ROUND),
          Optional.of("EPSG:25832"));

  @Test
  void laysAShapeInDegreesUnderAProjectedInstance() throws IOException {
    open(PROJECTED);
    PaintedCanvas map = Screen.canvas(MapPicture.class);
    int paper = colour(map);
    willChoose(
        Files.writeString(
            folder.resolve("region.geojson"),
            "{\"type\": \"Polygon\", \"coordinates\": [[[5, 50], [9, 50], [9, 53], [5, 53], [5,"
                + " 50]]]}"));
    Hands.pickFromTool("Layers", "Add GeoJSON or GeoTIFF…");
    Screen.sentence("Added region.geojson");
    assertNotEquals(paper, colour(map));
    Hands.pickFromTool("Layers", "Remove Backgrounds");
    Ui.await("plain paper", () -> colour(map) == paper);
  }

  @Test
  void showsTheTilesOfTheServerInThePreferences() throws IOException {
    open(PROJECTED);
    PaintedCanvas map = Screen.canvas(MapPicture.class);
    int paper = colour(map);
    try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"))) {
      new Thread(() -> serveBlackTiles(server)).start();
      Ui.run(
          () -> {
            Session.get().preferences().setValue("map.tiles.credit", "The test");
            Session.get()
                .preferences()
                .setValue(
                    "map.tiles.address",
                    "http://127.0.0.1:" + server.getLocalPort() + "/{z}/{x}/{y}.png");
          });
      switchTiles(true);
      try {
        Ui.await("a tile on the map", () -> colour(map) != paper);
      } finally {
        switchTiles(false);
      }
    }
  }

  private static void switchTiles(boolean on) {
    Ui.run(
        () -> {
          Session.get().preferences().setValue("map.tiles", on);
          Session.get().current().orElseThrow().select(on ? List.of("D") : List.of());
        });
  }

  /** The commonest colour of the map as it is now. */
  private static int colour(PaintedCanvas canvas) {
    return Ui.get(
        () -> {
          BufferedImage image =
              new BufferedImage(canvas.getSize().x, canvas.getSize().y, BufferedImage.TYPE_INT_RGB);
          canvas.picture().paint(image, 1, Theme.LIGHT);
          int[] row =
              image.getRGB(
                  0, image.getHeight() / 3, image.getWidth(), 3, null, 0, image.getWidth());
          Arrays.sort(row);
          return row[row.length / 2];
        });
  }

  private static void serveBlackTiles(ServerSocket server) {
    while (!server.isClosed()) {
      try (Socket client = server.accept()) {
        new BufferedReader(
                new InputStreamReader(client.getInputStream(), StandardCharsets.US_ASCII))
            .lines()
            .anyMatch(String::isEmpty);
        ByteArrayOutputStream tile = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB), "png", tile);
        String head =
            "HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Length: " + tile.size() + "\r\n\r\n";
        client.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
        tile.writeTo(client.getOutputStream());
      } catch (IOException | UncheckedIOException hungUp) {
        // The map drops requests that it no longer needs, and the test closes the server.
      }
    }
  }
}
