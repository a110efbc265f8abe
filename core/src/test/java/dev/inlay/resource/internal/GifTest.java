package dev.inlay.resource.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.image.Image;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.testing.ImageIoDecoder;
import dev.inlay.resource.Assets;
import dev.inlay.sprite.Frame;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.support.Damage;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The files come from the JDK's GIF writer, so the reader is checked against other people's code.
 */
class GifTest {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final int RED = 0xffff0000;
  private static final int GREEN = 0xff00ff00;
  private static final int BLUE = 0xff0000ff;

  record Specimen(byte[] gif, Image picture) {}

  private record Part(
      BufferedImage picture, int left, int hundredths, String disposal, boolean interlaced) {}

  static Specimen noise(int side, int bits, boolean interlaced) throws IOException {
    Random random = new Random(side);
    int[] colours = random.ints(1 << bits).map(rgb -> rgb | 0xff000000).toArray();
    BufferedImage picture = indexed(side, side, colours);
    for (int i = 0; i < side * side; i++) {
      picture
          .getRaster()
          .setSample(i % side, i / side, 0, i % 97 < 30 ? 1 : random.nextInt(colours.length));
    }
    return new Specimen(
        write(new Part(picture, 0, 0, "none", interlaced)), ImageIoDecoder.toImage(picture));
  }

  /**
   * Three red pixels; then green over the middle one; then blue over the first with a clear pixel
   * beside it.
   */
  static byte[] animation(String secondDisposal) throws IOException {
    return write(
        new Part(row(1, 1, 1), 0, 5, "doNotDispose", false),
        new Part(row(2), 1, 30, secondDisposal, false),
        new Part(row(3, 0), 0, 0, "none", false));
  }

  private static BufferedImage row(int... indices) {
    BufferedImage row = indexed(indices.length, 1, new int[] {0, RED, GREEN, BLUE});
    row.getRaster().setPixels(0, 0, indices.length, 1, indices);
    return row;
  }

  private static BufferedImage indexed(int width, int height, int[] colours) {
    return new BufferedImage(
        width,
        height,
        BufferedImage.TYPE_BYTE_INDEXED,
        new IndexColorModel(8, colours.length, colours, 0, true, -1, 0));
  }

  private static byte[] write(Part... parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.prepareWriteSequence(null);
      for (Part part : parts) {
        IIOMetadata metadata =
            writer.getDefaultImageMetadata(new ImageTypeSpecifier(part.picture()), null);
        IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(FORMAT);
        set(tree, "GraphicControlExtension", "delayTime", part.hundredths());
        set(tree, "GraphicControlExtension", "disposalMethod", part.disposal());
        set(tree, "ImageDescriptor", "imageLeftPosition", part.left());
        set(tree, "ImageDescriptor", "interlaceFlag", part.interlaced());
        metadata.setFromTree(FORMAT, tree);
        writer.writeToSequence(new IIOImage(part.picture(), null, metadata), null);
      }
      writer.endWriteSequence();
    }
    return bytes.toByteArray();
  }

  private static void set(IIOMetadataNode tree, String element, String attribute, Object value) {
    ((IIOMetadataNode) tree.getElementsByTagName(element).item(0))
        .setAttribute(attribute, value.toString());
  }

  private static SpriteSheet read(byte[] gif) {
    return ImportRunner.of(new GifImporter())
        .withRoots(AssetRoot.memory(Map.of("a.gif", gif)))
        .read(Assets.gif("a.gif"));
  }

  @ParameterizedTest
  @CsvSource({"1,1,false", "13,2,true", "200,8,false", "300,3,true"})
  void everyPixelComesBackAsItWasWritten(int side, int bits, boolean interlaced)
      throws IOException {
    Specimen specimen = noise(side, bits, interlaced);
    assertThat(read(specimen.gif()).frame(0).toImage()).isEqualTo(specimen.picture());
  }

  @ParameterizedTest
  @CsvSource({"doNotDispose," + GREEN, "restoreToBackgroundColor,0", "restoreToPrevious," + RED})
  void aFrameLeavesBehindWhatItsDisposalSays(String disposal, int middle) throws IOException {
    assertThat(read(animation(disposal)).frames())
        .map(Frame::toImage)
        .containsExactly(
            Image.of(3, 1, new int[] {RED, RED, RED}),
            Image.of(3, 1, new int[] {RED, GREEN, RED}),
            Image.of(3, 1, new int[] {BLUE, middle, RED}));
  }

  @Test
  void durationsAreThoseThatBrowsersUse() throws IOException {
    SpriteSheet sheet = read(animation("none"));

    assertThat(sheet.frames())
        .map(Frame::duration)
        .map(Duration::toMillis)
        .containsExactly(50L, 300L, 100L);
    assertThat(sheet.tag("default").sequence()).containsExactly(0, 1, 2);
  }

  @Test
  void aFileCutOffAnywhereIsRefused() throws IOException {
    byte[] whole = animation("none");
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(part)).isInstanceOf(ImportException.class).hasNoCause();
    }
  }

  @Test
  void anyMutationLoadsOrIsRefused() throws IOException {
    byte[] sound = animation("restoreToBackgroundColor");
    for (long seed = 0; seed < 1000; seed++) {
      GifFuzzer.fuzzerTestOneInput(Damage.mutate(sound, seed));
    }
  }
}
