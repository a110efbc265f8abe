package dev.inlay.graphics.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Vec;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.ImportException;
import dev.inlay.support.Damage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class FontFileTest {
  private static final Asset<Font> BOXES = Asset.of(Font.class, "fonts/boxes.ttf");

  @Test
  void textIsMeasuredByTheFontsOwnAdvancesAndLineHeight() {
    for (FontFile file : List.of(FontFile.trueType(), FontFile.openType())) {
      TextStyle style = TextStyle.of(file.load()).withSize(100);

      assertThat(style.font().name()).isEqualTo("Boxes");
      assertThat(style.measure("V A")).isEqualTo(Vec.of(60 + 30 + 70, 100));
      assertThat(style.measure("A\nV").y()).isCloseTo(100 + 10 + 100, within(1e-9));
    }
  }

  @Test
  void bothKindsOfKerningTableApplyUnlessKerningIsOff() {
    for (FontFile file : List.of(FontFile.trueType(), FontFile.openType())) {
      TextStyle style = TextStyle.of(file.load()).withSize(100);

      assertThat(style.measure("AV").x()).isEqualTo(70 + 60 - 20);
      assertThat(style.measure("VA").x()).isEqualTo(60 + 70);
      assertThat(style.withKerning(false).measure("AV").x()).isEqualTo(70 + 60);
    }
  }

  @Test
  void aLigatureReplacesItsLetters() {
    TextStyle style = TextStyle.of(FontFile.openType().load()).withSize(100);

    assertThat(style.measure("fi").x()).isEqualTo(50);
    assertThat(style.measure("if").x()).isEqualTo(30 + 40);
  }

  @Test
  void aCharacterComesFromTheFirstFontThatHasIt() {
    Font font = Font.standard().withFallback(FontFile.trueType().load());
    TextStyle style = TextStyle.of(font).withSize(100);

    assertThat(Font.standard().has(FontFile.SMILEY.codePointAt(0))).isFalse();
    assertThat(font.has(FontFile.SMILEY.codePointAt(0))).isTrue();
    assertThat(style.measure("A" + FontFile.SMILEY).x()).isEqualTo(60 + 100);
  }

  @Test
  void anOptionPicksAFontOfACollection() {
    byte[] both = FontFile.collection(FontFile.trueType(), FontFile.openType());
    Asset<Font> asset = Asset.of(Font.class, "both.ttc");

    assertThat(TextStyle.of(FontFile.load(asset, both)).withSize(100).measure("fi").x())
        .isEqualTo(70);
    assertThat(
            TextStyle.of(FontFile.load(asset.with("face", "1"), both))
                .withSize(100)
                .measure("fi")
                .x())
        .isEqualTo(50);
    assertThatThrownBy(() -> FontFile.load(asset.with("face", "2"), both))
        .hasMessage(
            "both.ttc: the option \"face\" is \"2\", but must be a whole number from 0 to 1.");
  }

  @Test
  void aFileThatIsNoFontIsToldSo() {
    assertRefused(FontFile.ascii("<html>Not found</html>"), "not a TrueType or OpenType font");
    assertRefused(FontFile.ascii("wOF2 and the rest"), "web font");
    assertRefused(FontFile.trueType().without("head").bytes(), "its tables cannot be read");
    assertRefused(FontFile.trueType().without("cmap").bytes(), "fonts/boxes.ttf: the font");
  }

  @Test
  void aFontCutOffAnywhereIsRefused() {
    byte[] whole = FontFile.trueType().bytes();
    for (int length = 1; length < whole.length - 3; length++) {
      assertRefused(Arrays.copyOf(whole, length), "cut off");
    }
  }

  @Test
  void aDamagedGlyphIsNamedWhenTheFontLoads() {
    FontFile file = FontFile.trueType();
    int secondOutline = 34;
    ByteBuffer.wrap(file.table("glyf")).putShort(secondOutline, (short) 3000);

    assertRefused(file.bytes(), "glyph 2 cannot be read");
  }

  @Test
  void aMutatedFontIsRefusedOrCanBeUsed() {
    for (byte[] file : FontFuzzer.soundFiles()) {
      for (long seed = 0; seed < 150; seed++) {
        FontFuzzer.fuzzerTestOneInput(Damage.mutate(file, seed));
      }
    }
  }

  private static void assertRefused(byte[] file, String words) {
    assertThatThrownBy(() -> FontFile.load(BOXES, file))
        .isInstanceOf(ImportException.class)
        .hasNoCause()
        .hasMessageStartingWith("fonts/boxes.ttf: ")
        .hasMessageContaining(words);
  }
}
