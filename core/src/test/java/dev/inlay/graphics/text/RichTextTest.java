package dev.inlay.graphics.text;

import static dev.inlay.graphics.Pictures.assertShows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Easel;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Pictures;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.support.Garbage;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RichTextTest {
  /** Cells of 2x2, in which "a" is the left column. */
  private static final TextStyle BARS =
      TextStyle.of(Font.sprites(Pictures.image("W_", "W_"), 2, 2, "a").build());

  private static final Image GREEN_DOT = Pictures.image("G");
  private static final Markup MARKUP =
      Markup.DEFAULT
          .withIcon("dot", Sprite.of(GREEN_DOT))
          .withIcon("pole", Sprite.of(Image.filled(1, 6, Color.GREEN)));

  @RegisterExtension final Easel easel = new Easel(200, 60);

  @Test
  void aSpanHasItsOwnColourAndAnInnerTagEndsBackInTheOuterOne() {
    assertShows(paint("a[color=red]a[color=#0000ff]a[/]a[/color]a"), "W.R.B.R.W", "W.R.B.R.W");
  }

  @Test
  void aLargerSpanSharesTheBaselineAndMakesOnlyItsOwnLineTaller() {
    assertShows(paint("a[size=4]a[/]\na"), "..WW", "..WW", "W.WW", "W.WW", "W", "W");
  }

  @Test
  void aSpanInAnotherFontIsMeasuredByThatFont() {
    Font boxes = FontFile.trueType().load();
    RichText mixed =
        Markup.DEFAULT.withStyle("boxes", style -> style.withFont(boxes)).parse("A[boxes]A[/]");

    // The built-in "A" is 0.6 ems wide, and the box 0.7.
    assertThat(Text.rich(mixed, TextStyle.DEFAULT.withSize(100)).bounds().width()).isEqualTo(130);
  }

  @Test
  void rulesOutlinesAndShadowsBelongToTheirSpans() {
    Markup markup =
        MARKUP
            .withStyle("edged", style -> style.withOutline(Color.RED, 1))
            .withStyle("shaded", style -> style.withShadow(Color.BLUE, Vec.of(0, 2)));
    Text text = Text.rich(markup.parse("a[edged]a[/]a[shaded]a[/][u]a[/]a"), BARS);

    assertShows(paint(text), "WRWRW.W.W.W", "WRWRW.W.W.W", ".RRR..B", "......B.WW");
    assertThat(text.bounds()).isEqualTo(new Rect(-1, -1, 14, 5));
  }

  @Test
  void aChangeOfColourKeepsKerningButPartsALigature() {
    TextStyle style = TextStyle.of(FontFile.openType().load()).withSize(100);

    assertThat(Text.rich(MARKUP.parse("A[color=red]V[/]"), style).bounds().width())
        .isEqualTo(70 + 60 - 20);
    assertThat(Text.rich(MARKUP.parse("f[color=red]i[/]"), style).bounds().width())
        .isEqualTo(40 + 30);
  }

  @Test
  void anIconTakesItsOwnWidthKeepsItsColoursAndGrowsItsLine() {
    assertShows(paint("[color=red]a[icon=dot]a[/]"), "R.GR", "R..R");
    assertShows(paint("a[icon=pole]\na"), "..G", "..G", "W.G", "W.G", "..G", "..G", "W", "W");
  }

  @Test
  void wrappingCountsIconsAndIgnoresWhereSpansEnd() {
    Text text = Text.rich(MARKUP.parse("a a[color=red]a[/]a[icon=dot]"), BARS.withWrapWidth(6));

    assertThat(text.glyphs()).extracting(Text.Glyph::line).containsExactly(0, 0, 1, 1, 1, 2);
  }

  @Test
  void aGlyphLimitShowsTheStartWhereItWillStandInTheWhole() {
    Text text =
        Text.rich(
            MARKUP.parse("[u]aa[/][icon=dot]a"), BARS.withWrapWidth(9).withAlign(TextAlign.RIGHT));
    Rect bounds = text.bounds();
    List<Text.Glyph> glyphs = text.glyphs();

    text.setGlyphLimit(0);
    assertShows(paint(text), "");
    text.setGlyphLimit(1);
    assertShows(paint(text), "..W", "..W", "", "..WW");
    text.setGlyphLimit(3);
    assertShows(paint(text), "..W.W.G", "..W.W", "", "..WWWW");
    assertThat(text.bounds()).isEqualTo(bounds);
    assertThat(text.glyphs()).isSameAs(glyphs);
  }

  @Test
  void aGlyphLimitRevealsRightToLeftTextFromTheRight() {
    Text text =
        Text.of(
            FontFile.ALEF + FontFile.BET, TextStyle.of(FontFile.trueType().load()).withSize(10));
    text.setGlyphLimit(1);

    String alef = ".....WW";
    assertShows(paint(text), "", alef, alef, alef, alef, alef, alef, alef);
  }

  @Test
  void typingOutRichTextMakesNoGarbage() {
    Text text = Text.rich(MARKUP.parse("Take [b]this[/] [icon=dot], friend"), TextStyle.DEFAULT);
    easel.show(text, 100, 30);
    Runnable frame =
        () -> {
          text.setGlyphLimit(text.glyphLimit() % text.glyphs().size() + 1);
          easel.draw();
        };

    assertThat(Garbage.bytesPerRun(300, frame)).isLessThan(100);
  }

  @Test
  void aPlainStringIsNeverReadAsMarkupAndReplacesTheSpans() {
    Text text = Text.rich(MARKUP.parse("[color=red]a[/]"), BARS);

    text.setText("a");

    assertShows(paint(text), "W", "W");
    assertThat(Text.of("[b]a[/b]").glyphs()).hasSize(8);
  }

  @Test
  void whateverAPlayerTypesReadsBackAsItselfOnceEscaped() {
    String[] pieces = {"[", "]", "[[", "/", "b", "[/b]", "[/]", "[icon=dot]", "\\", "=", "\ufffc"};
    Random random = new Random(4);
    for (int round = 0; round < 2000; round++) {
      StringBuilder typed = new StringBuilder();
      random.ints(random.nextInt(6), 0, pieces.length).forEach(i -> typed.append(pieces[i]));

      RichText line = MARKUP.parse("[b]" + Markup.escape(typed.toString()) + "[/b]!");

      assertThat(line.plainText()).isEqualTo(typed + "!");
      assertThat(line.spans()).hasSize(typed.isEmpty() ? 1 : 2).allMatch(s -> s.icon() == null);
    }
  }

  @Test
  void aBuilderJoinsRichTextsAndTakesStringsAsTheyAre() {
    RichText joined =
        RichText.builder()
            .add("a", style -> style.withColor(Color.BLUE))
            .add(MARKUP.parse("[icon=dot][color=red]a[/]"))
            .add(RichText.of("a"))
            .build();

    assertShows(paint(Text.rich(joined, BARS)), "B.GR.W", "B..R.W");
    assertThat(RichText.builder().add("[b]").build().plainText()).isEqualTo("[b]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Hi [bold]x    | Markup at character 4, "[bold]x": No tag "bold". Available: b, color=, i, icon=, s, size=, u. Write "[[" for a bracket.
          [icon=gem]    | Markup at character 1, "[icon=gem]": No icon "gem". Available: dot, pole.
          a [b]b        | Markup at character 3, "[b]b": The tag is never closed. Add [/b].
          [b][i]x[/b]   | Markup at character 8, "[/b]": Close [i] first.
          x[/]          | Markup at character 2, "[/]": No tag is open here.
          1 [ 2         | Markup at character 3, "[ 2": The tag has no "]". Write "[[" for a bracket.
          [size=0]x[/]  | Markup at character 1, "[size=0]x[/]": The size must be a number above 0 and below 10000.
          [color=#f]    | Markup at character 1, "[color=#f]": No colour "#f". Available: black, blue, cyan, gray, green, magenta, red, white, yellow. Or write #rrggbb or #rrggbbaa.
          """)
  void badMarkupIsRefusedWithItsPlaceAndCause(String markup, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MARKUP.parse(markup))
        .withMessage(message);
  }

  @Test
  void aNameThatNoTagCouldSpellIsRefused() {
    Graphic dot = Sprite.of(GREEN_DOT);

    assertThatIllegalArgumentException().isThrownBy(() -> MARKUP.withIcon("a]", dot));
    assertThatIllegalArgumentException().isThrownBy(() -> MARKUP.withStyle("/a", style -> style));
  }

  @Test
  void aReloadedFontOrImageReachesTheSpansAndIconsMadeFromIt() {
    Font before = FontFile.trueType().load();
    Markup markup = MARKUP.withStyle("old", style -> style.withFont(before).withSize(100));
    Text text = Text.rich(markup.parse("[old]fi[/][icon=dot]"), BARS);
    assertThat(text.bounds().width()).isEqualTo(40 + 30 + 1);

    text.reloaded(before, FontFile.openType().load());
    text.reloaded(GREEN_DOT, Pictures.image("GGG"));

    assertThat(text.bounds().width()).isEqualTo(50 + 3);
  }

  private Image paint(String markup) {
    return paint(Text.rich(MARKUP.parse(markup), BARS));
  }

  private Image paint(Text text) {
    return easel.paint(draw -> draw.graphic(text, 0, 0));
  }
}
