package dev.inlay.aseprite;

import static dev.inlay.aseprite.AseFile.BACKGROUND;
import static dev.inlay.aseprite.AseFile.HIDDEN;
import static dev.inlay.aseprite.AseFile.REFERENCE;
import static dev.inlay.aseprite.AseFile.VISIBLE;
import static dev.inlay.aseprite.AseFile.fields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.image.Image;
import dev.inlay.level.Properties;
import dev.inlay.plugin.Asset;
import dev.inlay.sprite.SpriteSheet;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NativeFileTest {
  private static final int RED = 0xffff0000;
  private static final int GREEN = 0xff00ff00;
  private static final int BLUE = 0xff0000ff;

  private final Sheets sheets = new Sheets();

  private static int[] row(SpriteSheet sheet, int frame) {
    int[] pixels = new int[sheet.width()];
    sheet.frame(frame).toImage().pixels().get(pixels);
    return pixels;
  }

  private static AseFile dressedUp() {
    return new AseFile(5, 1, 32)
        .layer("body", VISIBLE, 0)
        .group("hats, caps", HIDDEN, 0)
        .layer("crown", VISIBLE, 1)
        .layer("helmet", HIDDEN, 1)
        .layer("sketch", REFERENCE, 0)
        .row(0, 0, RED)
        .row(2, 1, GREEN)
        .row(3, 2, BLUE)
        .row(4, 3, RED);
  }

  @Test
  void hiddenGroupsAndReferenceLayersAreNotDrawn() {
    assertThat(row(sheets.read(dressedUp()), 0)).containsExactly(RED, 0, 0, 0, 0);
  }

  @Test
  void aChosenLayerIsFlattenedAloneEvenIfHidden() {
    assertThat(row(sheets.read(dressedUp(), "helmet"), 0)).containsExactly(0, 0, BLUE, 0, 0);
    assertThat(row(sheets.read(dressedUp(), "body", "hats, caps/helmet"), 0))
        .containsExactly(RED, 0, BLUE, 0, 0);
  }

  @Test
  void aChosenGroupBringsItsVisibleLayers() {
    assertThat(row(sheets.read(dressedUp(), "hats, caps"), 0)).containsExactly(0, GREEN, 0, 0, 0);
  }

  @Test
  void aDroppedInPluginTakesTheChoiceAsAnOption() {
    Asset<SpriteSheet> asset =
        Asset.of(SpriteSheet.class, "Héros 英雄.ASE").with("layers", "body, crown");

    SpriteSheet sheet = sheets.read(asset, Map.of("Héros 英雄.ASE", dressedUp().bytes()));

    assertThat(row(sheet, 0)).containsExactly(RED, GREEN, 0, 0, 0);
  }

  @Test
  void anUnknownLayersErrorListsTheLayers() {
    assertThatThrownBy(() -> sheets.read(dressedUp(), "hat"))
        .hasMessage(
            "hero.aseprite: No layer \"hat\". Available: body, hats, caps,"
                + " hats, caps/crown, hats, caps/helmet, sketch.");
  }

  @Test
  void aLinkedCelTakesThePaletteOfItsOwnFrame() {
    AseFile file =
        new AseFile(2, 1, 8)
            .palette(0, BLUE, RED)
            .layer("", VISIBLE, 0)
            .cel(0, 0, 0, fields().u16(2, 1).u8(1, 0))
            .note("step")
            .nextFrame()
            .palette(1, GREEN)
            .link(0, 1, 0);

    SpriteSheet sheet = sheets.read(file);

    assertThat(row(sheet, 0)).containsExactly(RED, 0);
    assertThat(row(sheet, 1)).containsExactly(0, GREEN);
    assertThat(sheet.layers().get(0).celUserData(1).text()).isEqualTo("step");
  }

  @Test
  void theTransparentIndexShowsOnlyWithTheBackground() {
    AseFile file =
        new AseFile(1, 1, 8).palette(0, BLUE).layer("sky", BACKGROUND, 0).layer("top", VISIBLE, 0);

    assertThat(row(sheets.read(file), 0)).containsExactly(BLUE);
    assertThat(row(sheets.read(file, "top"), 0)).containsExactly(0);
  }

  @Test
  void layerOpacityCountsOnlyWhereTheHeaderSaysItIsValid() {
    AseFile file = new AseFile(1, 1, 32).layer("", VISIBLE, 0, 0, 0, 0x40).row(0, 0, RED);

    assertThat(row(sheets.read(file.flags(1)), 0)).containsExactly(0x40ff0000);
    assertThat(row(sheets.read(file.flags(0)), 0)).containsExactly(RED);
  }

  @Test
  void aFrameWithNoDurationTakesTheHeaders() {
    assertThat(sheets.read(dressedUp()).frame(0).duration()).isEqualTo(Duration.ofMillis(70));
  }

  @Test
  void propertiesOfEveryKindAreReadable() {
    AseFile.Fields members =
        fields()
            .text("alive")
            .u16(1)
            .u8(1)
            .text("debt")
            .u16(2)
            .u8(-3)
            .text("big")
            .u16(7)
            .u32(-1)
            .text("huge")
            .u16(9)
            .u32(-1, -1)
            .text("speed")
            .u16(10)
            .u32(0x18000)
            .text("hand")
            .u16(14)
            .u32(4, -5)
            .text("mixed")
            .u16(17)
            .u32(2)
            .u16(0, 13)
            .text("é")
            .u16(4, -2)
            .text("inner")
            .u16(18)
            .u32(1)
            .text("half")
            .u16(11)
            .u32(Float.floatToIntBits(0.5f))
            .text("id")
            .u16(19)
            .u8(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16);

    Properties read =
        sheets.read(new AseFile(1, 1, 32).properties(9, members)).userData().properties();

    assertThat(read)
        .isEqualTo(
            Properties.of(
                Map.of(
                    "alive",
                    true,
                    "debt",
                    -3,
                    "big",
                    4_294_967_295L,
                    "huge",
                    "18446744073709551615",
                    "speed",
                    1.5,
                    "hand",
                    Map.of("x", 4, "y", -5),
                    "mixed",
                    List.of("é", -2),
                    "inner",
                    Map.of("half", 0.5),
                    "id",
                    "01020304-0506-0708-090a-0b0c0d0e0f10")));
  }

  @Test
  void aPropertyOfANewerTypeIsLeftOutWithAWarning() {
    AseFile file =
        new AseFile(1, 1, 32).properties(2, fields().text("old").u16(3).u8(7).text("new").u16(99));

    assertThat(sheets.read(file).userData().properties())
        .isEqualTo(Properties.of(Map.of("old", 7)));
    assertThat(sheets.warnings).singleElement().asString().contains("unknown type 99");
  }

  @Test
  void aStrayTileIsLeftEmptyWithOneWarningThatSaysWhere() {
    AseFile file =
        new AseFile(4, 1, 32)
            .tileset(1, 0, RED)
            .layer("map", VISIBLE, 2, 0, 0, 255)
            .tiles(0, 1, 5, 6, 1);

    assertThat(row(sheets.read(file), 0)).containsExactly(RED, 0, 0, RED);
    assertThat(sheets.warnings)
        .singleElement()
        .asString()
        .contains("layer \"map\" in frame 0", "cell (1, 0) has tile 5");
  }

  @Test
  void tagsThatOutliveTheirFramesAreFittedWithAWarning() {
    SpriteSheet sheet =
        sheets.read(
            new AseFile(1, 1, 32).tag("gone", 3, 4, 0).note("a").tag("long", 0, 9, 0).note("b"));

    assertThat(sheet.tags())
        .extracting(tag -> tag.name() + tag.to() + tag.userData().text())
        .containsExactly("long0b");
    assertThat(sheets.warnings).hasSize(2);
  }

  @Test
  void aNativeFileAlsoServesAsAPicture() {
    Image image = sheets.read(Asset.of(Image.class, "a.ase"), Map.of("a.ase", dressedUp().bytes()));

    assertThat(image).isEqualTo(Image.of(5, 1, new int[] {RED, 0, 0, 0, 0}));
  }
}
