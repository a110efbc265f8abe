package dev.inlay.graphics.text;

import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.count;
import static dev.inlay.graphics.Pictures.coverage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Easel;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.Pictures;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.plugin.Asset;
import dev.inlay.support.Garbage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TextTest {
  /** Cells of 2x2: "a" is the left column, and "b" a red dot at the bottom right. */
  private static final TextStyle DOTS =
      TextStyle.of(Font.sprites(Pictures.image("W___", "W__R"), 2, 2, "ab").build());

  @RegisterExtension final Easel easel = new Easel(200, 120);

  @Test
  void aLabelNeedsNoAssetAndIsInWholePixelsAtTheDefaultSize() {
    assertShows(
        paint("Hi", TextStyle.DEFAULT),
        "",
        "",
        "",
        "W...W.W",
        "W...W",
        "W...W.W",
        "WWWWW.W",
        "W...W.W",
        "W...W.W",
        "W...W.W");
  }

  @Test
  void trueTypeAndPostScriptOutlinesLandWhereTheFontSays() {
    for (FontFile file : List.of(FontFile.trueType(), FontFile.openType())) {
      Image picture = paint("AV", TextStyle.of(file.load()).withSize(100));

      // A is 50x70 from x = 10. V is 40x40, 10 right of a pen at 70 less the kerning of 20.
      assertThat(ink(picture)).isEqualTo(new Rect(10, 10, 90, 70));
      assertThat(count(picture, Color.WHITE::equals)).isEqualTo(50 * 70 + 40 * 40);
    }
  }

  @Test
  void zoomedTextIsTheSameAsTextOfTheLargerSize() {
    for (Font font : List.of(Font.standard(), FontFile.trueType().load())) {
      easel.view = Affine.IDENTITY;
      Image large = paint("AV Oi", TextStyle.of(font).withSize(40).withOutline(Color.RED, 4));
      easel.view = Affine.scaling(4, 4);

      assertThat(paint("AV Oi", TextStyle.of(font).withSize(10).withOutline(Color.RED, 1)))
          .isEqualTo(large);
    }
  }

  @Test
  void anEdgeIsBlendedOverAtMostTwoPixelsAtAnyZoom() {
    TextStyle boxes = TextStyle.of(FontFile.trueType().load()).withSize(10);
    for (double zoom = 1.3; zoom < 70; zoom *= 1.37) {
      // Puts the middle of the left edge of "A" near (20, 20).
      easel.view =
          Affine.translation(-1, -4.5)
              .then(Affine.scaling(zoom, zoom))
              .then(Affine.translation(20.3, 20));
      Image edge = paint("A", boxes).crop(0, 20, 24, 1);

      assertThat(edge.color(23, 0)).as("at zoom %s", zoom).isEqualTo(Color.WHITE);
      assertThat(count(edge, c -> c.red() > 0 && c.red() < 255))
          .as("at zoom %s", zoom)
          .isLessThanOrEqualTo(2);
    }
  }

  @Test
  void textBetweenPixelsMovesAsAWholeAndStaysSharp() {
    TextStyle style = TextStyle.DEFAULT.withSize(17);
    Image atRest = paint("Wobble", style).crop(0, 0, 100, 30);
    easel.view = Affine.translation(3.3, 1.8);

    assertThat(paint("Wobble", style).crop(3, 2, 100, 30)).isEqualTo(atRest);
  }

  @Test
  void turnedTextCoversTheSameArea() {
    TextStyle boxes = TextStyle.of(FontFile.openType().load()).withSize(60);
    easel.view = Affine.rotation(0.5).then(Affine.translation(60, 5));

    assertThat(coverage(paint("A", boxes))).isCloseTo(30 * 42, withinPercentage(2));
  }

  @Test
  void rightToLeftWordsRunFromTheRight() {
    TextStyle boxes = TextStyle.of(FontFile.trueType().load()).withSize(10);

    // The tall alef comes first in the string, and so stands on the right of the low bet.
    assertShows(
        paint(FontFile.ALEF + FontFile.BET, boxes),
        "",
        ".....WW",
        ".....WW",
        ".....WW",
        ".....WW",
        ".....WW",
        ".WW..WW",
        ".WW..WW");
  }

  @Test
  void aFallbackSharesTheBaselineAndAColouredGlyphKeepsItsColours() {
    Font font = Font.standard().withFallback(FontFile.trueType().withRedSmiley().load());

    Image picture = paint(FontFile.SMILEY, TextStyle.of(font).withSize(100).withColor(Color.BLUE));

    assertThat(ink(picture)).isEqualTo(new Rect(10, 30, 50, 70));
    assertThat(picture.color(30, 60)).isEqualTo(Color.RED);
  }

  @Test
  void aCharacterThatNoFontHasIsABox() {
    assertThat(ink(paint("\u4e00", TextStyle.DEFAULT))).isEqualTo(new Rect(0, 3, 5, 7));
  }

  @Test
  void everyBuiltInLetterLooksDifferent() {
    List<Image> seen = new ArrayList<>();
    for (char letter = '!'; letter <= 0xff; letter++) {
      if ((letter < 0x7f || letter > 0xa0) && letter != 0xad) {
        seen.add(paint(String.valueOf(letter), TextStyle.DEFAULT).crop(0, 0, 12, 12));
      }
    }
    assertThat(seen).doesNotHaveDuplicates().doesNotContain(Image.filled(12, 12, Color.BLACK));
  }

  @Test
  void aSpriteFontKeepsItsColoursAndItsSquarePixels() {
    assertShows(paint("ab", DOTS.withSize(4)), "WW", "WW", "WW....RR", "WW....RR");
    assertShows(paint("ab", DOTS.withColor(Color.YELLOW)), "Y", "Y..R");
  }

  @Test
  void aFontFileWithAPixelSizeIsScaledAsPixelArt() {
    Font font =
        FontFile.load(
            Asset.of(Font.class, "a.ttf").with("pixelSize", "7"), FontFile.trueType().bytes());

    Image picture = paint("A", TextStyle.of(font).withSize(70));

    // At size 7 the box is 3.5 wide from 0.7 and 4.9 high, which hinting rounds to 4x5 pixels.
    assertThat(ink(picture)).isEqualTo(new Rect(10, 10, 40, 50));
    assertThat(count(picture, Color.WHITE::equals)).isEqualTo(40 * 50);
  }

  @Test
  void linesAreAlignedWithinTheWrapWidth() {
    TextStyle style = DOTS.withWrapWidth(10);

    assertShows(paint("a", style.withAlign(TextAlign.CENTER)), "....W", "....W");
    assertShows(paint("a", style.withAlign(TextAlign.RIGHT)), "........W", "........W");
    assertShows(
        paint("a a aaa a", style.withAlign(TextAlign.JUSTIFY)),
        "W.......W",
        "W.......W",
        "W.W.W...W",
        "W.W.W...W");
    assertShows(paint("a a", style.withAlign(TextAlign.JUSTIFY)), "W...W", "W...W");
  }

  @Test
  void anOutlineSurroundsLettersWithoutCoveringTheirNeighbours() {
    easel.view = Affine.translation(1, 1);

    assertShows(paint("aa", DOTS.withOutline(Color.GREEN, 1)), "GGGGG", "GWGWG", "GWGWG", "GGGGG");
  }

  @Test
  void aSmoothOutlineIsAsWideAsAskedWithRoundCorners() {
    TextStyle style =
        TextStyle.of(FontFile.trueType().load()).withSize(100).withOutline(Color.RED, 8);

    Image picture = paint("A", style);

    assertThat(ink(picture)).isEqualTo(new Rect(10, 10, 50, 70).grown(8));
    assertThat(coverage(picture))
        .isCloseTo(50 * 70 + 2 * 8 * (50 + 70) + Math.PI * 64, withinPercentage(0.5));
  }

  @Test
  void aShadowLiesBehindAndHasOneColour() {
    assertShows(paint("ab", DOTS.withShadow(Color.BLUE, Vec.of(0, 1))), "W", "W..R", "B..B");
  }

  @Test
  void boldItalicAndRulesChangeTheLettersAsNamed() {
    assertShows(paint("aa", DOTS.withBold(true)), "WW.WW", "WW.WW");
    assertShows(paint("a", DOTS.withUnderline(true)), "W", "W", "", "WW");
    assertShows(paint("aa", DOTS.withStrikethrough(true)), "W.W", "WWWW");
    Image slanted =
        paint("A", TextStyle.of(FontFile.trueType().load()).withSize(100).withItalic(true));
    assertThat(ink(slanted).right()).isBetween(60 + 0.2 * 70 - 1, 60 + 0.2 * 70 + 1);
  }

  @Test
  void theBoundsHoldOutlineAndShadowAndFollowTheText() {
    Text text = Text.of("a", DOTS.withOutline(Color.RED, 1).withShadow(Color.BLUE, Vec.of(3, 0)));
    assertThat(text.bounds()).isEqualTo(new Rect(-1, -1, 7, 4));

    text.setStyle(DOTS);
    text.setText("aa");
    easel.show(text, 2, 1);

    assertShows(easel.frame(), "W.W", "W.W");
  }

  @Test
  void aReloadedFontTakesThePlaceOfTheOldOneAmongFallbacks() {
    Font before = FontFile.trueType().load();
    Text text = Text.of("fi", TextStyle.of(before.withFallback(Font.pixel())).withSize(100));
    Graphics shown = easel.show(text, 0, 0);

    shown.reload(before, FontFile.openType().load());

    assertThat(text.bounds().width()).as("the new font's ligature").isEqualTo(50);
  }

  @Test
  void manyFontsAndSizesShareOneDrawCallAndMakeNoGarbage() {
    Font boxes = FontFile.trueType().load();
    for (int i = 0; i < 30; i++) {
      TextStyle style = TextStyle.of(i % 2 == 0 ? boxes : Font.standard()).withSize(8 + i);
      easel.show(Text.of("AV fit " + i, style.withOutline(Color.RED, 1)), 100, 4 * i);
    }

    assertThat(Garbage.bytesPerRun(300, easel::draw)).isLessThan(200);
    assertThat(easel.renderer.stats().drawCalls()).isEqualTo(1);
  }

  @Test
  void changingTheTextInEveryFrameMakesNoGarbage() {
    Font sprites =
        Font.sprites(Image.filled(4, 2, Color.WHITE), 2, 2, "AV").kerning("AV", -1).build();
    List<Text> texts = new ArrayList<>();
    for (Font font : List.of(Font.standard(), sprites, FontFile.openType().load())) {
      texts.add(Text.of("", TextStyle.of(font).withWrapWidth(40)));
      easel.show(texts.get(texts.size() - 1), 100, 60);
    }
    String[] strings = {"AV fi AV é fi VA AV fi", "VA fi é AV AV fi VA fi"};
    int[] frames = {0};
    Runnable frame =
        () -> {
          String next = strings[frames[0]++ % 2];
          for (int i = 0; i < texts.size(); i++) {
            texts.get(i).setText(next);
          }
          easel.draw();
        };

    assertThat(Garbage.bytesPerRun(300, frame)).isLessThan(200);
  }

  @Test
  void aDamageNumberTakesOnlyAFewSmallObjects() {
    assertThat(Garbage.bytesPerRun(300, () -> Text.of("128").bounds())).isLessThan(256);
  }

  @Test
  void aPlainLineLooksTheSameAsThatLineInRichText() {
    String line = "To LT é 10, fr.";
    RichText sameInSpans = RichText.builder().add("To L").add("T é 10, fr.").build();
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      TextStyle style =
          TextStyle.of(round % 2 == 0 ? Font.pixel() : Font.standard())
              .withSize(round % 3 == 0 ? 20 : 7 + random.nextInt(50))
              .withBold(random.nextBoolean())
              .withLetterSpacing(random.nextInt(3) * 0.7)
              .withOutline(Color.RED, random.nextInt(2));
      double x = random.nextDouble(-20, 20);

      assertThat(easel.paint(draw -> draw.graphic(Text.of(line, style), x, x)))
          .isEqualTo(easel.paint(draw -> draw.graphic(Text.rich(sameInSpans, style), x, x)));
    }
  }

  @Test
  void aPixelFontBetweenPixelsLandsWhereASpriteWould() {
    Image column = Pictures.image("W_", "W_");
    for (double at = 0; at < 2; at += 0.125) {
      easel.view = Affine.translation(at, at).then(Affine.scaling(2, 2));

      assertThat(paint("a", DOTS)).isEqualTo(easel.paint(draw -> draw.image(column, 0, 0)));
    }
  }

  @Test
  void aLineLongerThanABatchIsDrawnToItsEnd() {
    easel.view = Affine.translation(-2 * 19_999, 0);

    assertShows(paint("a".repeat(20_000) + "b", DOTS), "W", "W..R");
  }

  @Test
  void aFullAtlasStartsAfreshWithoutGrowingOrSpoilingTheFrame() {
    TextStyle boxes = TextStyle.of(FontFile.trueType().load());
    Text small = Text.of("Still here");
    Image expected = easel.paint(draw -> draw.graphic(small, 0, 0));

    Image picture =
        easel.paint(
            draw -> {
              draw.graphic(small, 0, 0);
              // Each of these needs most of a page, and lies just off screen.
              for (int size = 520; size < 760; size += 32) {
                draw.graphic(
                    Text.of(FontFile.SMILEY, boxes.withSize(size).withOutline(Color.RED, 99)),
                    400,
                    0);
              }
            });

    assertThat(picture).isEqualTo(expected);
    assertThat(easel.renderer.stats().textures()).isEqualTo(8);
    assertThat(easel.paint(draw -> draw.graphic(small, 0, 0))).isEqualTo(expected);
  }

  private Image paint(String text, TextStyle style) {
    return easel.paint(draw -> draw.graphic(Text.of(text, style), 0, 0));
  }

  /** The rectangle of the pixels that are not black. */
  private static Rect ink(Image picture) {
    List<Vec> corners = new ArrayList<>();
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        if (picture.argb(x, y) != Color.BLACK.toArgb()) {
          corners.addAll(List.of(Vec.of(x, y), Vec.of(x + 1, y + 1)));
        }
      }
    }
    return Rect.around(corners);
  }
}
