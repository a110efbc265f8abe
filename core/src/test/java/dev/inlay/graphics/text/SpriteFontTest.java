package dev.inlay.graphics.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.internal.BmFontImporter;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.testing.ImageIoDecoder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpriteFontTest {
  static final String BMFONT =
      """
      info face="Tiny Type" size=-8 bold=0 padding=0,0,0,0
      common lineHeight=11 base=7 scaleW=16 scaleH=8 pages=1 packed=0
      page id=0 file="tiny page.png"
      chars count=3
      char id=32 x=0 y=0 width=0 height=0 xoffset=0 yoffset=0 xadvance=3 page=0
      char id=65 x=0 y=0 width=5 height=6 xoffset=0 yoffset=1 xadvance=6 page=0
      char id=86 x=8 y=0 width=4 height=6 xoffset=1 yoffset=1 xadvance=7 page=0
      kerning first=65 second=86 amount=-2
      """;

  @TempDir Path folder;

  @Test
  void aProportionalFontIsAsWideAsItsPixels() {
    // Cells of 4x3 with a margin of 1 and a spacing of 2: A has two columns, and B below it one.
    Image grid = Image.generate(11, 9, (x, y) -> x == 2 || (x == 3 && y < 4) ? -1 : 0);
    SpriteFontBuilder builder = Font.sprites(grid, 4, 3, "A\nB").margin(1).spacing(2);

    assertThat(TextStyle.of(builder.build()).measure("AB")).isEqualTo(Vec.of(8, 3));
    assertThat(TextStyle.of(builder.proportional().build()).measure("ab").x()).isEqualTo(3 + 2);
    assertThat(TextStyle.of(builder.kerning("AB", -1).build()).measure("AB").x()).isEqualTo(4);
  }

  @Test
  void aGridWithTooFewCellsNamesTheFirstCharacterWithoutOne() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Font.sprites(Image.filled(16, 8, Color.RED), 8, 8, "ABC").build())
        .withMessage(
            "There is no cell for \"C\": a 16x8 image holds 2 columns and 1 rows of 8x8 cells.");
  }

  @Test
  void aBmFontFileGivesItsNameSizeAdvancesAndKerning() throws IOException {
    Font font = load(BMFONT);

    assertThat(font.name()).isEqualTo("Tiny Type");
    assertThat(font.defaultSize()).isEqualTo(8);
    assertThat(TextStyle.of(font).measure("AV A")).isEqualTo(Vec.of(6 - 2 + 7 + 3 + 6, 11));
  }

  @Test
  void aBrokenBmFontFileNamesTheLine() {
    assertThatThrownBy(() -> load(BMFONT.replace("x=8", "x=14")))
        .hasMessage("tiny.fnt:7: the character reaches outside its page, which is a 16x8 image.");
    assertThatThrownBy(() -> load(BMFONT.replace("xadvance=6", "xadvance=wide")))
        .hasMessageStartingWith("tiny.fnt:6: \"xadvance\" is \"wide\"");
    assertThatThrownBy(() -> load(BMFONT.replace("tiny page", "other")))
        .hasMessageStartingWith("tiny.fnt:3: \"other.png\"");
    assertThatThrownBy(() -> load("<font><info face=\"x\"/></font>"))
        .hasMessageContaining("text format");
  }

  private Font load(String text) throws IOException {
    Image.filled(16, 8, Color.WHITE).writePng(folder.resolve("tiny page.png"));
    Files.writeString(folder.resolve("tiny.fnt"), text);
    return ImportRunner.of(new BmFontImporter())
        .withImageDecoder(new ImageIoDecoder())
        .withRoots(AssetRoot.folder(folder))
        .read(Asset.of(Font.class, "tiny.fnt"));
  }
}
