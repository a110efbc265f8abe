package dev.inlay.testing;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Key;
import dev.inlay.input.Pointer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TestGameTest {
  @TempDir Path folder;

  private static final class Player extends Actor {
    Player() {
      super(Vec.of(10, 10), Rect.centered(Vec.ZERO, 4, 4), Color.RED);
    }

    @Override
    protected void onPreUpdate(double dt) {
      setVelocity(input().isHeld(Key.RIGHT) ? Vec.of(60, 0) : Vec.ZERO);
    }
  }

  private static final class Field extends Scene {
    @Override
    protected void onInitialize() {
      add(new Player());
    }
  }

  @Test
  void aHeldKeyActsForExactlyTheTimeAdvanced() {
    try (var game = TestGame.of(Field::new)) {
      game.hold(Key.RIGHT).advance(ofSeconds(2)).release(Key.RIGHT).advance(ofSeconds(1));
      assertThat(game.find(Player.class).x()).isCloseTo(130, within(1e-9));
      assertThat(game.press(Key.RIGHT).step().find(Player.class).x()).isCloseTo(131, within(1e-9));
    }
  }

  @Test
  void anEntityIsClickedWhereTheCameraShowsIt() {
    try (var game = TestGame.of(Field::new)) {
      Player player = game.find(Player.class);
      player.on(Pointer.Clicked.class, click -> player.kill());
      game.scene().camera().setPosition(40, 0);
      game.scene().camera().setZoom(4);
      game.click(player);
      assertThat(game.findAll(Player.class)).isEmpty();
    }
  }

  @Test
  void aFailedSearchOrWaitSaysWhatTheSceneHolds() {
    try (var game = TestGame.of(Field::new)) {
      assertThatThrownBy(() -> game.find(Label.class))
          .hasMessage("No entity of class \"Label\" in scene \"main\". Available: Player #1.");
      assertThatThrownBy(() -> game.advanceUntil(() -> false, ofSeconds(1)))
          .hasMessageStartingWith("The condition did not come true in 1.0 seconds.");
      assertThat(game.engine().stats().frames()).isEqualTo(60);
    }
  }

  @Test
  void aPictureThatDiffersLeavesItselfAndADiffBehind() throws IOException {
    Path stored = folder.resolve("shots/field.png");
    try (var game = TestGame.of(Engine.builder().resolution(20, 20).scene("a", Field::new))) {
      assertThatThrownBy(() -> game.assertLooksLike(stored))
          .hasMessageContaining("no such picture");
      Files.move(folder.resolve("shots/field.actual.png"), stored);
      game.assertLooksLike(stored).press(Key.RIGHT);
      assertThatThrownBy(() -> game.assertLooksLike(stored))
          .hasMessageContaining("8 pixels differ, the first at (8, 8)");
      var diff = ImageIO.read(folder.resolve("shots/field.diff.png").toFile());
      assertThat(diff.getRGB(12, 9)).isEqualTo(Color.MAGENTA.toArgb());
      assertThat(diff.getRGB(10, 9)).isNotEqualTo(Color.MAGENTA.toArgb());
      StoredPicture.at(stored).withDifferingPixels(8).assertMatches(game.screenshot());
      assertThat(folder.resolve("shots/field.diff.png")).doesNotExist();
    }
  }

  @Test
  void aPictureOfAnotherSizeNeverMatches() throws IOException {
    Path stored = folder.resolve("a.png");
    Image.filled(2, 2, Color.RED).writePng(stored);
    StoredPicture lenient = StoredPicture.at(stored).withTolerance(255).withDifferingPixels(99);
    assertThatThrownBy(() -> lenient.assertMatches(Image.filled(3, 2, Color.RED)))
        .hasMessageContaining("it is 2x2, but the game's is 3x2");
  }
}
