package dev.inlay.graphics.text;

import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.inlay.desktop.internal.font.OpenTypeImporter;
import dev.inlay.graphics.text.internal.BmFontImporter;
import dev.inlay.graphics.text.internal.FontStack;
import dev.inlay.graphics.text.internal.GlyphList;
import dev.inlay.graphics.text.internal.Typeface;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.testing.ImageIoDecoder;
import dev.inlay.support.Damage;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** The target for {@code build-support/fuzz} of OpenType and BMFont files. */
public final class FontFuzzer {
  private static final String SAMPLE = "AV fi " + FontFile.ALEF + FontFile.SMILEY;
  private static final byte[] PAGE = page();

  static List<byte[]> soundFiles() {
    return List.of(
        FontFile.trueType().withRedSmiley().bytes(),
        FontFile.trueType().withSvgFor('A').withGradientFor('V').withBitmapOfA().bytes(),
        FontFile.openType().bytes(),
        FontFile.collection(FontFile.trueType(), FontFile.openType()),
        FontFile.ascii(SpriteFontTest.BMFONT));
  }

  public static void main(String[] folder) throws IOException {
    for (byte[] file : soundFiles()) {
      Files.write(Path.of(folder[0], "font-" + file.length), file);
    }
  }

  public static void fuzzerTestOneInput(byte[] file) {
    for (String name : List.of("a.ttf", "a.fnt")) {
      Damage.assertLoadsOrIsRefused(
          () ->
              use(
                  ImportRunner.of(new OpenTypeImporter(), new BmFontImporter())
                      .withImageDecoder(new ImageIoDecoder())
                      .withRoots(AssetRoot.memory(Map.of(name, file, "tiny page.png", PAGE)))
                      .withLimits(Damage.SMALL_LIMITS)
                      .read(Asset.of(Font.class, name))));
    }
  }

  private static void use(Font font) {
    Text.of(SAMPLE, TextStyle.of(font).withWrapWidth(40).withAlign(TextAlign.JUSTIFY)).bounds();
    Typeface face = FontStack.from(font).faces().get(0);
    GlyphList glyphs = new GlyphList();
    SAMPLE
        .codePoints()
        .filter(face::has)
        .mapToObj(Character::toString)
        .forEach(letter -> face.shape(letter, 0, letter.length(), Typeface.KERNING, glyphs));
    // Once a font has loaded, it is too late to refuse it.
    assertThatNoException()
        .isThrownBy(
            () ->
                IntStream.range(0, glyphs.size())
                    .forEach(i -> face.rasterize(glyphs.id(i), 12, 0.25, 0xff8000)));
  }

  private static byte[] page() {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(new BufferedImage(16, 8, BufferedImage.TYPE_INT_ARGB), "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }
}
