package dev.inlay.sprite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SpriteSheetTest {
  private static final Duration TENTH = Duration.ofMillis(100);
  private static final Image RED = Image.filled(2, 3, Color.RED);

  @Property(tries = 50, seed = "7")
  void everyFrameComesBackAsItWentInAndNoPageIsTooLarge(@ForAll long seed) {
    Random random = new Random(seed);
    List<Image> images = new ArrayList<>();
    SpriteSheet.Builder builder = SpriteSheet.builder().pageSize(32);
    for (int i = 0; i < 40; i++) {
      Image image =
          Image.generate(
              1 + random.nextInt(32),
              1 + random.nextInt(32),
              (x, y) -> random.nextInt(5) > 0 ? 0 : random.nextInt() | 1 << 24);
      images.add(image);
      builder.frame(image, TENTH);
    }

    SpriteSheet sheet = builder.build();

    assertThat(sheet.frames().stream().map(Frame::toImage)).containsExactlyElementsOf(images);
    assertThat(sheet.pages()).allMatch(page -> page.width() <= 32 && page.height() <= 32);
  }

  @Test
  void aPictureThatOnlyMovesIsStoredOnce() {
    SpriteSheet sheet =
        SpriteSheet.builder()
            .frame(RED, 1, 1, 16, 16, TENTH)
            .frame(RED, 9, 4, 16, 16, TENTH)
            .build();

    assertThat(sheet.frame(1).region()).isEqualTo(sheet.frame(0).region());
    assertThat(sheet.frame(1).offset()).isEqualTo(new Vec(9, 4));
    Image inAClearBorder =
        Image.generate(4, 5, (x, y) -> x % 3 == 0 || y % 4 == 0 ? 0 : Color.RED.toArgb());
    assertThat(sheet.pages()).containsExactly(inAClearBorder);
  }

  @Test
  void aLongAnimationSpillsOntoPagesOfTheGuaranteedTextureSize() {
    SpriteSheet.Builder builder = SpriteSheet.builder();
    for (int i = 0; i < 40; i++) {
      builder.frame(Image.filled(254, 254, Color.rgb(i)), TENTH);
    }

    assertThat(builder.build().pages()).extracting(Image::height).containsExactly(1024, 1024, 512);
  }

  @Test
  void whatLiesOffTheCanvasIsCutAway() {
    Frame frame = SpriteSheet.builder().frame(RED, -1, 2, 4, 4, TENTH).build().frame(0);

    assertThat(frame.offset()).isEqualTo(new Vec(0, 2));
    assertThat(frame.region().size()).isEqualTo(new Vec(1, 2));
  }

  @Test
  void aGridIsCutRowByRow() {
    Image image = Image.generate(5, 4, (x, y) -> 0xff000000 | (y / 2 * 2 + x / 2));

    SpriteSheet sheet = SpriteSheet.builder().grid(image, 2, 2, TENTH).build();

    assertThat(sheet.frames())
        .extracting(frame -> frame.toImage().color(1, 1).blue())
        .containsExactly(0, 1, 2, 3);
  }

  @Test
  void anUnknownTagsErrorListsTheTags() {
    SpriteSheet sheet =
        SpriteSheet.builder()
            .frame(RED, TENTH)
            .tag(Tag.of("idle", 0, 0))
            .tag(Tag.of("run", 0, 0))
            .build();

    assertThatIllegalArgumentException()
        .isThrownBy(() -> sheet.tag("rnu"))
        .withMessage("No tag \"rnu\" in the sprite. Available: idle, run.");
  }

  @Test
  void aTagPastTheLastFrameIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(SpriteSheet.builder().frame(RED, TENTH).tag(Tag.of("run", 0, 1))::build)
        .withMessage("Tag \"run\" runs to frame 1, but the last frame is 0.");
  }

  @Test
  void aLoopingTagGivesOneRoundWithoutDoublingTheTurns() {
    Tag tag = Tag.of("walk", 2, 4);

    assertThat(tag.sequence()).containsExactly(2, 3, 4);
    assertThat(tag.withDirection(Tag.Direction.REVERSE).sequence()).containsExactly(4, 3, 2);
    assertThat(tag.withDirection(Tag.Direction.PING_PONG).sequence()).containsExactly(2, 3, 4, 3);
    assertThat(tag.withDirection(Tag.Direction.PING_PONG_REVERSE).sequence())
        .containsExactly(4, 3, 2, 3);
  }

  @Test
  void aSliceIsAbsentBeforeItsFirstKeyAndWhereItHasNoArea() {
    Slice.Key hit = Slice.Key.of(2, new Rect(1, 1, 4, 4));
    Slice slice = Slice.of("hit", List.of(Slice.Key.of(4, new Rect(0, 0, 0, 0)), hit));

    assertThat(slice.at(1)).isEmpty();
    assertThat(slice.at(3)).contains(hit);
    assertThat(slice.at(4)).isEmpty();
  }
}
