package dev.inlay.pixelart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Key;
import dev.inlay.input.Pointer;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PixelKeyboardTest {
  private static final Duration A_WHILE = Duration.ofMillis(500);
  private static final PixelKeyboard.Colors COLORS = PixelKeyboard.Colors.DEFAULT;

  private final TestGame game =
      TestGame.of(
          Engine.builder()
              .resolution(320, 180)
              .windowSize(320, 180)
              .background(Color.BLUE)
              .scene("typing", Scene::new));
  private final PixelKeyboard keyboard = game.scene().add(new PixelKeyboard());
  private final List<String> pressed = new ArrayList<>();

  @BeforeEach
  void listen() {
    keyboard.on(PixelKeyboard.Pressed.class, event -> pressed.add(event.key()));
    game.step();
  }

  @AfterEach
  void close() {
    game.close();
  }

  @Test
  void eachKeyEmitsItsNameWhenClicked() {
    List<String> keys = new ArrayList<>(List.of(PixelKeyboard.ENTER, PixelKeyboard.DEL));
    IntStream.rangeClosed('A', 'Z').mapToObj(Character::toString).forEach(keys::add);

    keys.forEach(key -> game.click(game.find("key " + key)));

    assertThat(pressed).isEqualTo(keys);
  }

  @Test
  void itStaysAtTheBottomWhereverTheCameraIsAndGrowsWithTheScreen() {
    game.scene().camera().setPosition(900, -400);
    assertThat(game.step().screenshot().color(160, 179)).isEqualTo(COLORS.panel());

    game.engine().screen().setResolution(640, 360);
    game.step(2);

    assertThat(keyboard.scale()).isEqualTo(Vec.of(2, 2));
    assertThat(game.screenshot().color(160, 179)).isEqualTo(COLORS.panel());
  }

  @Test
  void aPressedKeyLightsUpAndComesBackEvenInAPausedScene() {
    game.scene().setPaused(true);
    Image atRest = game.screenshot();

    game.click(game.find("key G"));

    assertThat(count(atRest, COLORS.pressed())).isZero();
    assertThat(count(game.screenshot(), COLORS.pressed())).isPositive();
    assertThat(game.advance(A_WHILE).screenshot()).isEqualTo(atRest);
  }

  @Test
  void theTabMinimisesItAndBringsItBack() {
    Image open = game.screenshot();
    Vec middle = Vec.of(160, 156);

    game.click(game.find("keyboard tab")).advance(A_WHILE).click(middle);
    assertThat(keyboard.isMinimized()).isTrue();
    assertThat(count(game.screenshot(), COLORS.panel())).isZero();
    assertThat(pressed).isEmpty();

    game.click(game.find("keyboard tab")).advance(A_WHILE);
    assertThat(game.screenshot()).isEqualTo(open);
    game.click(middle);
    assertThat(pressed).containsExactly("G");
  }

  @Test
  void aClickOnItDoesNotReachTheGame() {
    List<Vec> heard = new ArrayList<>();
    game.scene().input().on(Pointer.Down.class, down -> heard.add(down.screenPosition()));

    game.click(game.find("key A")).click(Vec.of(160, 179)).click(Vec.of(160, 20));

    assertThat(heard).containsExactly(Vec.of(160, 20));
  }

  @Test
  void realKeysPressItOnlyIfAsked() {
    game.type("no").press(Key.ENTER).step();
    keyboard.setFollowingRealKeys(true);
    game.type("h1i").step().press(Key.BACKSPACE).press(Key.ENTER).step();

    assertThat(pressed).containsExactly("H", "I", "DEL", "ENTER");
  }

  @Test
  void anUnknownKeyIsRefusedWithTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> keyboard.press("7"))
        .withMessageContaining("Q, W, E");
  }

  private static long count(Image picture, Color color) {
    return IntStream.range(0, picture.width() * picture.height())
        .filter(at -> picture.pixels().get(at) == color.toArgb())
        .count();
  }
}
