package dev.inlay.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.sprite.Tag;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PlayingSheetsTest {
  private final Graphics graphics = new Graphics();
  private final SpriteSheet small = sheet(1);

  private static SpriteSheet sheet(int size) {
    return SpriteSheet.builder()
        .grid(Image.filled(3 * size, size, Color.RED), size, size, Duration.ofMillis(100))
        .tag(Tag.of("idle", 0, 0))
        .tag(Tag.of("run", 1, 2))
        .build();
  }

  @Test
  void playingTheSameTagAgainKeepsItsPlaceButAnotherSheetTakesOver() {
    graphics.play(small, "run");
    graphics.playhead().goTo(1);

    graphics.play(small, "run");
    assertThat(graphics.playhead().frame()).isEqualTo(1);

    graphics.play(sheet(4), "run");
    assertThat(graphics.bounds().orElseThrow().width()).isEqualTo(4);
  }

  @Test
  void anUnknownTagListsTheTagsAndChangesNothing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> graphics.play(small, "rnu"))
        .withMessageContaining("idle, run");

    assertThat(graphics.names()).isEmpty();
  }
}
