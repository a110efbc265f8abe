package dev.inlay.desktop.internal.image;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.testing.ImageIoDecoder;
import dev.inlay.resource.Assets;
import dev.inlay.support.Damage;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StbImageDecoderTest {
  private static final ImportRunner RUNNER =
      ImportRunner.of().withImageDecoder(new StbImageDecoder());

  private static Image decode(byte[] file) {
    return RUNNER.withRoots(AssetRoot.memory(Map.of("a.png", file))).read(Assets.image("a.png"));
  }

  private static BufferedImage gradient(int type) {
    BufferedImage picture = new BufferedImage(13, 9, type);
    for (int i = 0; i < 13 * 9; i++) {
      picture.setRGB(
          i % 13, i / 13, new Color(100 + 4 * (i % 13), 60 + 4 * (i / 13), 200, 255 - i).toArgb());
    }
    return picture;
  }

  private static byte[] encode(BufferedImage picture, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(ImageIO.write(picture, format, out)).isTrue();
    return out.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "png," + BufferedImage.TYPE_INT_ARGB,
    "png," + BufferedImage.TYPE_BYTE_INDEXED,
    "png," + BufferedImage.TYPE_BYTE_GRAY,
    "bmp," + BufferedImage.TYPE_INT_RGB,
    "bmp," + BufferedImage.TYPE_BYTE_INDEXED,
    "gif," + BufferedImage.TYPE_BYTE_INDEXED
  })
  void aLosslessPictureComesBackExactlyWhateverItsFileIsCalled(String format, int type)
      throws IOException {
    BufferedImage picture = gradient(type);
    assertThat(decode(encode(picture, format))).isEqualTo(ImageIoDecoder.toImage(picture));
  }

  @Test
  void aJpegIsWithinRoundingOfTheJdksDecoder() throws IOException {
    byte[] jpeg = encode(gradient(BufferedImage.TYPE_INT_RGB), "jpeg");
    Color ours = decode(jpeg).color(6, 4);
    Color theirs = Color.argb(ImageIO.read(new ByteArrayInputStream(jpeg)).getRGB(6, 4));

    assertThat(
            new int[] {
              ours.red() - theirs.red(),
              ours.green() - theirs.green(),
              ours.blue() - theirs.blue(),
              ours.alpha() - 255
            })
        .matches(
            differences ->
                Arrays.stream(differences).allMatch(difference -> Math.abs(difference) <= 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "bmp"})
  void aFileCutOffAnywhereIsRefusedRatherThanFilledIn(String format) throws IOException {
    byte[] whole = encode(gradient(BufferedImage.TYPE_INT_RGB), format);
    // A BMP's last byte may be padding.
    for (int length = 0; length < whole.length - 1; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> decode(part)).isInstanceOf(ImportException.class).hasNoCause();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "bmp"})
  void anyMutationLoadsOrIsRefused(String format) throws IOException {
    byte[] sound = encode(gradient(BufferedImage.TYPE_INT_RGB), format);
    for (long seed = 0; seed < 500; seed++) {
      AssetRoot root = AssetRoot.memory(Map.of("a", Damage.mutate(sound, seed)));
      Damage.assertLoadsOrIsRefused(
          () -> RUNNER.withLimits(Damage.SMALL_LIMITS).withRoots(root).read(Assets.image("a")));
    }
  }

  @Test
  void aChangedByteInAPngIsNoticed() throws IOException {
    byte[] png = encode(gradient(BufferedImage.TYPE_INT_ARGB), "png");
    png[png.length - 25] ^= 1;
    assertThatThrownBy(() -> decode(png)).hasMessageContaining("damaged in the chunk at byte 33");
  }

  @Test
  void somethingElseIsNotAPicture() {
    assertThatThrownBy(() -> decode("<html>".getBytes(US_ASCII)))
        .hasMessage("a.png: this is not a PNG, JPEG, BMP or GIF picture.");
  }

  @Test
  void aHugeSizeIsRefusedBeforeAnythingIsUnpacked() {
    assertThatThrownBy(() -> decode(grayPng(50_000, 0)))
        .hasMessageContaining("2,500,000,000 pixels in an image");
  }

  @Test
  void aTinyPictureThatUnpacksToFarMoreIsRefused() throws IOException {
    assertThat(decode(grayPng(4, 4 * 5))).isEqualTo(Image.filled(4, 4, Color.BLACK));
    assertThatThrownBy(() -> decode(grayPng(4, 72 << 20)))
        .hasMessageContaining("unpacks to far more");
  }

  private static byte[] grayPng(int side, int zeros) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      out.write(new byte[zeros]);
    }
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes(new byte[] {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'});
    png.writeBytes(
        chunk("IHDR", ByteBuffer.allocate(13).putInt(side).putInt(side).put((byte) 8).array()));
    png.writeBytes(chunk("IDAT", packed.toByteArray()));
    png.writeBytes(chunk("IEND", new byte[0]));
    return png.toByteArray();
  }

  private static byte[] chunk(String type, byte[] body) {
    ByteBuffer chunk =
        ByteBuffer.allocate(body.length + 12)
            .putInt(body.length)
            .put(type.getBytes(US_ASCII))
            .put(body);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, body.length + 4);
    return chunk.putInt((int) checksum.getValue()).array();
  }
}
