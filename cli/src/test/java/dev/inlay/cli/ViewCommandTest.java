package dev.inlay.cli;

import static dev.inlay.cli.Result.inlay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.camera.Camera;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Key;
import dev.inlay.input.PointerButton;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.TileMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ViewCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTiles() throws IOException {
    CorpusTest.openStudio().close();
    Image.generate(32, 16, (x, y) -> (x < 16 ? Color.RED : Color.BLUE).toArgb())
        .writePng(folder.resolve("tiles.png"));
  }

  private Path map(int roofTile) throws IOException {
    return Files.writeString(
        folder.resolve("map.tmx"),
        """
        <map orientation="orthogonal" width="2" height="1" tilewidth="16" tileheight="16">
         <tileset firstgid="1" tilewidth="16" tileheight="16"><image source="tiles.png"/></tileset>
         <layer id="1" name="floor" width="2" height="1"><properties><property name="solid" type="bool" value="true"/></properties><data encoding="csv">1,1</data></layer>
         <layer id="2" name="roof" width="2" height="1"><data encoding="csv">0,%s</data></layer>
        </map>
        """
            .formatted(roofTile));
  }

  private static TestGame view(Path file) {
    return TestGame.of(CommandLine.populateCommand(new ViewCommand(), file.toString()).viewer())
        .step();
  }

  private static Color colorAt(TestGame game, double x, double y) {
    Vec pixel = game.scene().camera().toScreen(Vec.of(x, y));
    return game.screenshot().color((int) pixel.x(), (int) pixel.y());
  }

  @Test
  void keysAndClicksToggleLayersAndColliders() throws IOException {
    try (TestGame game = view(map(2))) {
      assertThat(colorAt(game, 24, 8)).isEqualTo(Color.BLUE);
      assertThat(colorAt(game.press(Key.DIGIT_1), 24, 8)).isEqualTo(Color.RED);
      assertThat(colorAt(game.click(Vec.of(50, 2.9 * ViewerPanel.ROW)), 24, 8))
          .isEqualTo(Color.BLUE);
      assertThat(colorAt(game, 8, 0)).isEqualTo(Color.RED);
      assertThat(colorAt(game.press(Key.C), 8, 0).green()).isGreaterThan(100);
    }
  }

  @Test
  void draggingAndZoomingKeepThePointUnderThePointer() throws IOException {
    try (TestGame game = view(map(2))) {
      Camera camera = game.scene().camera();
      double zoom = camera.zoom();
      Vec held = camera.toWorld(Vec.of(500, 300));
      game.pointAt(Vec.of(500, 300))
          .hold(PointerButton.LEFT)
          .step()
          .pointAt(Vec.of(600, 250))
          .release(PointerButton.LEFT)
          .step();
      game.inject().scroll(Vec.of(0, 4));
      game.step();

      assertThat(camera.zoom()).isEqualTo(zoom / 2);
      assertThat(camera.toWorld(Vec.of(600, 250)).distanceTo(held)).isCloseTo(0, within(1e-6));
    }
  }

  @Test
  void savingTheLevelShowsTheNewOne() throws IOException, InterruptedException {
    try (TestGame game = view(map(2))) {
      map(0);
      Instant limit = Instant.now().plusSeconds(30);
      while (game.find(TileMap.class).tileLayer("roof").hasTile(1, 0)
          && Instant.now().isBefore(limit)) {
        Thread.sleep(20);
        game.step();
      }

      assertThat(colorAt(game, 24, 8)).isEqualTo(Color.RED);
    }
  }

  @Test
  void aSpritePlaysAndCanBeStepped() throws IOException {
    String frame = "{\"frame\":{\"x\":%s,\"y\":0,\"w\":16,\"h\":16},\"duration\":500}";
    Path sheet =
        Files.writeString(
            folder.resolve("sheet.json"),
            "{\"frames\":[%s,%s],\"meta\":{\"image\":\"tiles.png\"}}"
                .formatted(frame.formatted(0), frame.formatted(16)));
    try (TestGame game = view(sheet)) {
      assertThat(colorAt(game.advance(Duration.ofMillis(600)), 8, 8)).isEqualTo(Color.BLUE);
      assertThat(colorAt(game.press(Key.PERIOD).advance(Duration.ofMillis(600)), 8, 8))
          .isEqualTo(Color.RED);
    }
  }

  @Test
  void aBadFileGetsItsErrorBeforeAnyWindow() throws IOException {
    assertThat(inlay("view", Files.writeString(folder.resolve("cut.tmx"), "<map")).refused())
        .contains("cut.tmx");
  }
}
