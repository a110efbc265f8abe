package dev.inlay.cli;

import static dev.inlay.cli.Result.inlay;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderCommandTest {
  private static final Image TILES =
      Image.generate(4, 2, (x, y) -> (x < 2 ? Color.RED : Color.GREEN).toArgb());

  @TempDir Path folder;
  private Path out;

  @BeforeAll
  static void needsOpenGl() {
    CorpusTest.openStudio().close();
  }

  @BeforeEach
  void writeTiles() throws IOException {
    TILES.writePng(folder.resolve("tiles.png"));
    out = folder.resolve("out.png");
  }

  private Path map(int columns, int rows, String layers) throws IOException {
    return Files.writeString(
        folder.resolve("map.tmx"),
        """
        <map orientation="orthogonal" width="%s" height="%s" tilewidth="2" tileheight="2" backgroundcolor="#0000ff">
         <tileset firstgid="1" tilewidth="2" tileheight="2"><image source="tiles.png"/></tileset>
         %s
        </map>
        """
            .formatted(columns, rows, layers));
  }

  private static String layer(String attributes, int columns, String csv) {
    return "<layer width=\"%s\" height=\"1\" %s><data encoding=\"csv\">%s</data></layer>"
        .formatted(columns, attributes, csv);
  }

  private Image render(Path file) throws IOException {
    assertThat(inlay("render", file, "-o", out).succeeded()).isEmpty();
    return CorpusTest.read(out);
  }

  @Test
  void aLevelIsDrawnWithoutItsBackgroundParallaxTextAndStatedDepths() throws IOException {
    Path map =
        map(
            3,
            1,
            """
        <layer width="3" height="1"><properties><property name="zindex" type="int" value="9"/></properties><data encoding="csv">1,1,0</data></layer>
        %s
        <objectgroup><object id="1" width="60" height="20"><text pixelsize="4">MMM</text></object></objectgroup>
        """
                .formatted(layer("parallaxx=\"0.1\"", 3, "0,2,0")));

    assertThat(render(map)).isEqualTo(Image.generate(6, 2, (x, y) -> x < 4 ? TILES.argb(x, y) : 0));
  }

  @Test
  void theFrameHoldsImageLayersAndTheOffsetsOfTileLayersEvenHiddenOnes() throws IOException {
    Path map =
        map(
            1,
            1,
            layer("", 1, "2")
                + layer("visible=\"0\" offsetx=\"-2.5\" offsety=\"1\"", 1, "1")
                + "<imagelayer visible=\"0\" offsetx=\"3\" offsety=\"50\" repeaty=\"1\"><image source=\"tiles.png\"/></imagelayer>");

    assertThat(render(map))
        .isEqualTo(
            Image.generate(
                3 + 7, 2 + 1, (x, y) -> x >= 3 && x < 5 && y < 2 ? Color.GREEN.toArgb() : 0));
  }

  @Test
  void aPictureWiderThanAnyTextureIsDrawnInPieces() throws IOException {
    Path map = map(10_000, 1, layer("", 10_000, "1,2,".repeat(4999) + "1,2"));

    assertThat(render(map)).isEqualTo(Image.generate(20_000, 2, (x, y) -> TILES.argb(x % 4, y)));
  }

  @Test
  void aSpritesFrameIsChosenByNumber() throws IOException {
    String frame = "{\"frame\":{\"x\":%s,\"y\":0,\"w\":2,\"h\":2},\"duration\":100}";
    Path sheet =
        Files.writeString(
            folder.resolve("sheet.json"),
            "{\"frames\":[%s,%s],\"meta\":{\"image\":\"tiles.png\"}}"
                .formatted(frame.formatted(0), frame.formatted(2)));
    inlay("render", sheet, "--frame", 1, "-o", out).succeeded();

    assertThat(CorpusTest.read(out)).isEqualTo(Image.filled(2, 2, Color.GREEN));
    assertThat(inlay("render", sheet, "--frame", 2, "-o", out).refused())
        .endsWith("there is no frame 2, since this sprite has frames 0 to 1.");
    assertThat(inlay("render", sheet, "--frame", -1, "-o", out).status()).isEqualTo(2);
  }

  @Test
  void aFailureLeavesAnExistingOutputAsItWas() throws IOException {
    Files.writeString(out, "precious");

    assertThat(inlay("render", map(3, 1, layer("", 3, "1,1")), "-o", out).refused())
        .contains("map.tmx");
    assertThat(
            inlay("render", map(100, 100, ""), "-o", out, "--limit", "IMAGE_PIXELS=100").refused())
        .contains("200x200", "--limit IMAGE_PIXELS=5000");
    assertThat(out).hasContent("precious");
  }

  @Test
  void theInputIsNeverReplacedAndAnUnwritableOutputIsNamed() throws IOException {
    Path map = map(1, 1, "");

    assertThat(inlay("render", map, "-o", map).status()).isEqualTo(2);
    assertThat(map).content().startsWith("<map");
    assertThat(inlay("render", map, "-o", folder).refused())
        .startsWith(folder + ": the picture cannot be written");
  }
}
