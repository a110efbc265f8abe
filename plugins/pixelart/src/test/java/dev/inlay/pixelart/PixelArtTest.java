package dev.inlay.pixelart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.TextAlign;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PixelArtTest {
  private static final Map<Color, Character> LETTERS =
      Map.of(
          Color.WHITE,
          'W',
          Color.RED,
          'R',
          Color.BLUE,
          'B',
          Color.GREEN,
          'G',
          Color.TRANSPARENT,
          '.');

  @Test
  void anyCharacterButWhiteSpaceIsAPixelAndTheResultIsCropped() {
    assertThat(
            rows(
                PixelArt.ascii(
                    "\r\n\n   .\t0 \r\n    \u00a0" + Character.toString(0x1f600) + "é\n  \n")))
        .containsExactly("W.W.", "..WW");
  }

  @Test
  void digitsSmallLettersAndCapitalsCountThroughThePalette() {
    List<Color> palette = IntStream.range(0, 62).mapToObj(Color::rgb).toList();

    Image image = PixelArt.ascii("09azAZ#", palette).withColor(Color.rgb(99)).image();

    assertThat(IntStream.range(0, 7).map(x -> image.color(x, 0).blue()))
        .containsExactly(0, 9, 10, 35, 36, 61, 99);
  }

  @Test
  void aColourBeyondThePaletteIsNamedWithItsPlace() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PixelArt.ascii("01\n 0c", List.of(Color.RED, Color.BLUE)))
        .withMessageStartingWith(
            "Line 2, column 3 of the art is \"c\", but the palette ends at \"1\".");
  }

  @Test
  void listedPixelsMayLieAnywhereAndTakeThePlainColourIfTheyHaveNone() {
    PixelArt art = PixelArt.of(List.of(Pixel.at(-4, 11), Pixel.at(-3, 10, Color.RED)));

    assertThat(rows(art.withColor(Color.BLUE).withPixelSize(2)))
        .containsExactly("..RR", "..RR", "BB..", "BB..");
  }

  @Test
  void noPixelsMakeAClearPictureAndFarOnesAnError() {
    assertThat(rows(PixelArt.text(" ", PixelFont.TINY))).containsExactly(".");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                PixelArt.of(
                    List.of(Pixel.at(Integer.MIN_VALUE, 0), Pixel.at(Integer.MAX_VALUE, 0))))
        .withMessageContaining("4294967296x1");
    assertThatIllegalArgumentException().isThrownBy(() -> PixelArt.ascii("#").withPixelSize(0));
  }

  @Test
  void textIsWrittenInEitherFont() {
    assertThat(rows(PixelArt.text("Hí!", PixelFont.TINY)))
        .containsExactly("W.W.WWW.W", "W.W..W..W", "WWW..W..W", "W.W..W...", "W.W.WWW.W");
    assertThat(rows(PixelArt.text("i.", PixelFont.BOLD)))
        .containsExactly("WW...", ".....", "WW...", "WW...", "WW...", "WW.WW", "WW.WW");
  }

  @Test
  void eachPrintableCharacterHasAShapeOfItsOwn() {
    for (PixelFont font : List.of(PixelFont.TINY, PixelFont.BOLD)) {
      assertThat(
              IntStream.rangeClosed('!', '~')
                  .filter(c -> font == PixelFont.BOLD || !Character.isLowerCase(c))
                  .mapToObj(c -> PixelArt.text("[" + (char) c + "]", font).image()))
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void wrappedLinesFitAndCanBeCentred() {
    assertThat(PixelFont.TINY.wrap("AB CD EF", 18)).isEqualTo("AB CD\nEF");
    assertThat(PixelArt.text("AB CD", PixelFont.TINY).width()).isEqualTo(18);
    assertThat(rows(PixelArt.text("__\n!", PixelFont.TINY, TextAlign.CENTER)))
        .startsWith("WWW.WWW")
        .endsWith("...W...");
  }

  @Test
  void aLabelInAPixelFontIsAsWideAsTheArtPlusTheLastGap() {
    for (PixelFont font : List.of(PixelFont.TINY, PixelFont.BOLD)) {
      assertThat(TextStyle.of(font.font()).measure("Score: 1 (max)").x())
          .isEqualTo(PixelArt.text("Score: 1 (max)", font).width() + 1);
    }
  }

  @Test
  void theAnchorAndPositionPlaceTheArtInItsBox() {
    PixelArt box = PixelArt.ascii("##").withSize(4, 3).withBackground(Color.BLUE);

    assertThat(rows(box)).containsExactly("BBBB", "BWWB", "BBBB");
    assertThat(rows(box.withAnchor(Vec.ONE))).containsExactly("BBBB", "BBBB", "BBWW");
    assertThat(rows(box.withAnchor(Vec.ONE).withPosition(Vec.of(3, 1))))
        .containsExactly("BWWB", "BBBB", "BBBB");
    assertThat(rows(box.withAnchor(Vec.ZERO).withPosition(Vec.of(-1, 0))))
        .containsExactly("WBBB", "BBBB", "BBBB");
  }

  @Test
  void paddingBorderAndRadiusMakeAMessageBox() {
    PixelArt box =
        PixelArt.ascii("###").withPadding(1).withBackground(Color.BLUE).withBorder(Color.RED, 1);

    assertThat(rows(box)).containsExactly("RRRRRRR", "RBBBBBR", "RBWWWBR", "RBBBBBR", "RRRRRRR");
    assertThat(rows(box.withCornerRadius(2)))
        .containsExactly(".RRRRR.", "RBBBBBR", "RBWWWBR", "RBBBBBR", ".RRRRR.");
  }

  @Test
  void translucentArtBlendsWithTheBackground() {
    PixelArt art =
        PixelArt.ascii("#").withColor(Color.RED.withOpacity(0.2)).withBackground(Color.BLUE);

    assertThat(art.image().color(0, 0)).isEqualTo(Color.rgb(51, 0, 204));
  }

  private static List<String> rows(PixelArt art) {
    Image image = art.image();
    return IntStream.range(0, image.height())
        .mapToObj(
            y -> {
              StringBuilder row = new StringBuilder();
              for (int x = 0; x < image.width(); x++) {
                row.append(LETTERS.getOrDefault(image.color(x, y), '?'));
              }
              return row.toString();
            })
        .toList();
  }
}
