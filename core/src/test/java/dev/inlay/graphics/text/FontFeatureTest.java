package dev.inlay.graphics.text;

import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.count;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.desktop.internal.font.OpenTypeImporter;
import dev.inlay.graphics.Easel;
import dev.inlay.graphics.Pictures;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.ImportWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Colour glyphs, bitmaps, marks and joining, each in a font made for the purpose. */
class FontFeatureTest {
  private static final Asset<Font> ASSET = Asset.of(Font.class, "a.ttf");

  @RegisterExtension final Easel easel = new Easel(200, 120);

  @Test
  void aGlyphWithAnSvgPictureIsDrawnFromItsOutline() {
    Font plain = FontFile.trueType().load();
    Font withSvg = FontFile.trueType().withSvgFor('A').load();

    assertThat(paint("A", TextStyle.of(withSvg))).isEqualTo(paint("A", TextStyle.of(plain)));
  }

  @Test
  void aGlyphThatIsOnlyAPictureOrGradientWarnsAtLoadAndComesFromAFallback() {
    for (FontFile file :
        List.of(
            FontFile.trueType().withSvgFor(FontFile.EMPTY),
            FontFile.trueType().withGradientFor(FontFile.EMPTY))) {
      List<ImportWarning> warnings = new ArrayList<>();
      Font font =
          ImportRunner.of(new OpenTypeImporter())
              .withRoots(AssetRoot.memory(Map.of("a.ttf", file.bytes())))
              .read(ASSET, warnings::add);

      assertThat(warnings).singleElement().asString().contains("a.ttf", "1 of the font's");
      assertThat(font.has(FontFile.EMPTY)).isFalse();
      assertThat(font.has(' ')).isTrue();
      assertThat(count(paint("" + FontFile.EMPTY, TextStyle.of(font)), Color.WHITE::equals))
          .isPositive();
    }
  }

  @Test
  void aColourGlyphThatCannotBeBlendedIsDrawnFromItsOutline() {
    Font font = FontFile.trueType().withSmileyLayers('A', 0).without("CPAL").load();

    assertThat(count(paint(FontFile.SMILEY, TextStyle.of(font).withSize(100)), Color.WHITE::equals))
        .isEqualTo(80 * 80);
  }

  @Test
  void aGlyphOrLayerManyTimesTheFontsSizeIsDrawnAtAnySize() {
    Font font = FontFile.trueType().withSmileyLayers(FontFile.GIANT, 0).load();
    TextStyle style = TextStyle.of(font).withSize(700).withBold(true);
    Text giant = Text.of("" + FontFile.GIANT, style.withOutline(Color.BLUE, 700));
    Text layered = Text.of(FontFile.SMILEY, style);

    // Both cover the view, from 70 pixels right of the pen and upward from the baseline at 560.
    assertThat(easel.paint(draw -> draw.graphic(giant, -200, 0)).color(100, 60))
        .isEqualTo(Color.WHITE);
    assertThat(easel.paint(draw -> draw.graphic(layered, -200, 0)).color(100, 60))
        .isEqualTo(Color.RED);
  }

  @Test
  void aGlyphThatCannotBeDrawnIsLeftOutAndTheRestOfTheTextShows() {
    TextStyle style = TextStyle.of(FontFile.trueType().load());

    assertThat(paint("A" + FontFile.UNDRAWABLE, style)).isEqualTo(paint("A", style));
  }

  @Test
  void aLayerWithoutAColourOfItsOwnTakesThatOfEachText() {
    FontFile file = FontFile.trueType().withSmileyLayers('A', 0, 'V', 0xffff);
    for (Font font :
        List.of(file.load(), FontFile.load(ASSET.with("pixelSize", "10"), file.bytes()))) {
      for (Color color : List.of(Color.YELLOW, Color.BLUE)) {
        Image picture = paint(FontFile.SMILEY, TextStyle.of(font).withSize(100).withColor(color));

        assertThat(picture.color(30, 20)).isEqualTo(Color.RED);
        assertThat(picture.color(30, 60)).isEqualTo(color);
      }
    }
  }

  @Test
  void aStrokeThinnerThanAPixelSurvivesAtEveryPixelSize() {
    for (int size = 6; size < 20; size++) {
      Font font = FontFile.load(ASSET.with("pixelSize", "" + size), FontFile.trueType().bytes());

      assertThat(count(paint("|", TextStyle.of(font)), Color.WHITE::equals))
          .as("at size %s", size)
          .isGreaterThanOrEqualTo((int) (0.7 * size));
    }
  }

  @Test
  void aFontsOwnBitmapAndItsAdvanceComeFirstAtTheirPixelSize() {
    byte[] file = FontFile.trueType().withBitmapOfA().bytes();
    TextStyle style = TextStyle.of(FontFile.load(ASSET.with("pixelSize", "5"), file));

    assertShows(paint("AA", style), "", "", "W.W...W.W", ".W.....W");
  }

  @Test
  void aPixelFontAtItsOwnSizeIsDrawnExactlyAsDesigned() {
    Font font = FontFile.load(ASSET.with("pixelSize", "10"), FontFile.trueType().bytes());

    assertShows(paint("V", TextStyle.of(font)), "", "", "", "", ".WWWW", ".WWWW", ".WWWW", ".WWWW");
  }

  @Test
  void bracketsOfGridFontsAreMirroredInRightToLeftText() {
    Font sprites = Font.sprites(Pictures.image("W__W"), 2, 1, "()").build();
    for (String pair : List.of("()", "][", "<>", "«»")) {
      assertThat(paint("\u200f" + pair.charAt(0), TextStyle.DEFAULT))
          .isEqualTo(paint("" + pair.charAt(1), TextStyle.DEFAULT));
    }
    assertShows(paint("\u200f(", TextStyle.of(sprites)), ".W");
  }

  @Test
  void lettersJoinAcrossATatweelAndAcrossSpans() {
    TextStyle style = TextStyle.of(FontFile.trueType().withJoinedBeh().load()).withSize(100);
    RichText twoSizes = Markup.DEFAULT.parse(FontFile.BEH + "[size=50]" + FontFile.BEH + "[/]");

    // The beh is 0.9 ems wide alone or last, and 0.5 at the start of a word. The tatweel is 0.3.
    assertThat(style.measure(FontFile.BEH + FontFile.TATWEEL + FontFile.BEH).x())
        .isEqualTo(50 + 30 + 90);
    assertThat(Text.rich(twoSizes, style).bounds().width()).isEqualTo(50 + 45);
  }

  @Test
  void aLetterWithAMarkComesFromTheFirstFontThatHasBoth() {
    Font font = Font.standard().withFallback(FontFile.trueType().load());

    assertThat(TextStyle.of(font).withSize(100).measure("A" + FontFile.MARK).x()).isEqualTo(70);
  }

  @Test
  void aMarkComesFromAFallbackThatLacksItsLetter() {
    TextStyle style =
        TextStyle.of(Font.standard().withFallback(FontFile.trueType().load())).withSize(100);

    assertThat(style.measure("Q" + FontFile.MARK)).isEqualTo(style.measure("Q"));
    assertThat(paint("Q" + FontFile.MARK, style)).isNotEqualTo(paint("Q", style));
  }

  @Test
  void letterSpacingPartsALigature() {
    TextStyle style = TextStyle.of(FontFile.openType().load()).withSize(100);

    assertThat(style.withLetterSpacing(3).measure("fi").x()).isEqualTo(40 + 3 + 30);
    assertThat(style.withLetterSpacing(3).withKerning(false).measure("fiAV").x())
        .isEqualTo(40 + 30 + 70 + 60 + 3 * 3);
  }

  private Image paint(String text, TextStyle style) {
    return easel.paint(draw -> draw.graphic(Text.of(text, style), 0, 0));
  }
}
