package dev.inlay.resource.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.image.Image;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.resource.Assets;
import dev.inlay.sprite.SpriteSheet;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.BitSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GIFs of 3 by 3 pixels that are put together block by block, as the GIF89a specification says. */
class GifBlocksTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;
  private static final int KEEP = 1;
  private static final int RESTORE_TO_BACKGROUND = 2;

  private final ByteArrayOutputStream gif = new ByteArrayOutputStream();

  GifBlocksTest() {
    gif.writeBytes("GIF89a".getBytes(US_ASCII));
    words(3, 3);
    // A global table of two colours: red and blue.
    bytes(0x80, 0, 0, 255, 0, 0, 0, 0, 255);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 2", "300, 301"})
  void theLoopCountIsTheNumberOfRepeatsAfterTheFirstPassAndZeroIsForEver(int loops, int passes) {
    application("NETSCAPE2.0", loops);
    frame(KEEP, 5, 0, 0, 3, 3, 0);

    assertThat(read().tag("default").repeat()).isEqualTo(passes);
  }

  @Test
  void anotherApplicationsBlockIsIgnoredAndTheAnimationPlaysOnce() {
    application("SOMEBODY1.0", 7);
    frame(KEEP, 5, 0, 0, 3, 3, 0);

    assertThat(read().tag("default").repeat()).isEqualTo(1);
  }

  @Test
  void aDelayMayNeedBothOfItsBytes() {
    frame(KEEP, 1000, 0, 0, 3, 3, 0);

    assertThat(read().frame(0).duration()).isEqualTo(Duration.ofSeconds(10));
  }

  @Test
  void disposalClearsOnlyTheFramesOwnRectangle() {
    frame(KEEP, 5, 0, 0, 3, 3, 0);
    frame(RESTORE_TO_BACKGROUND, 5, 1, 1, 1, 2, 1);
    frame(KEEP, 5, 0, 0, 1, 1, 1);

    assertThat(read().frame(2).toImage())
        .isEqualTo(Image.of(3, 3, new int[] {BLUE, RED, RED, RED, 0, RED, RED, 0, RED}));
  }

  @Test
  void aHugeFrameOnASmallCanvasIsRefusedBeforeItIsUnpacked() {
    bytes(0x2c);
    words(0, 0, 40_000, 40_000);
    bytes(0, 2, 0);

    assertThatThrownBy(this::read).hasMessageContaining("IMAGE_PIXELS");
  }

  @Test
  void aFileWithNoFramesIsRefused() {
    assertThatThrownBy(this::read).hasMessageContaining("it has no frames");
  }

  @Test
  void anUnknownBlockIsRefused() {
    bytes(0x77);
    frame(KEEP, 5, 0, 0, 3, 3, 0);

    assertThatThrownBy(this::read).hasMessageContaining("unknown block");
  }

  private void application(String name, int loops) {
    bytes(0x21, 0xff, 11);
    gif.writeBytes(name.getBytes(US_ASCII));
    bytes(3, 1);
    words(loops);
    bytes(0);
  }

  /** A rectangle of one colour. */
  private void frame(
      int disposal, int hundredths, int left, int top, int width, int height, int colour) {
    bytes(0x21, 0xf9, 4, disposal << 2);
    words(hundredths);
    bytes(0, 0, 0x2c);
    words(left, top, width, height);
    // A clear code (4) before each pixel keeps all codes three bits long. The end code is 5.
    BitSet codes = new BitSet();
    int pixels = width * height;
    for (int i = 0; i < pixels; i++) {
      codes.set(6 * i + 2);
      codes.set(6 * i + 3, colour == 1);
    }
    codes.set(6 * pixels);
    codes.set(6 * pixels + 2);
    byte[] data = codes.toByteArray();
    bytes(0, 2, data.length);
    gif.writeBytes(data);
    bytes(0);
  }

  private void words(int... values) {
    for (int value : values) {
      bytes(value & 255, value >> 8);
    }
  }

  private void bytes(int... values) {
    for (int value : values) {
      gif.write(value);
    }
  }

  private SpriteSheet read() {
    bytes(0x3b);
    return ImportRunner.of(new GifImporter())
        .withRoots(AssetRoot.memory(Map.of("a.gif", gif.toByteArray())))
        .read(Assets.gif("a.gif"));
  }
}
