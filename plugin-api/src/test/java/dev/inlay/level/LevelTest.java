package dev.inlay.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LevelTest {
  private static final Image IMAGE = Image.filled(37, 20, Color.RED);
  private static final Grid GRID = Grid.orthogonal(8, 8);
  private static final Tileset SHEET = Tileset.sheet(IMAGE, 8, 8, 1, 2).name("sheet").build();
  private static final Tileset PROPS =
      Tileset.collection()
          .name("props")
          .offset(Vec.of(1, 2))
          .tile(7, tile -> tile.image(IMAGE, 0, 0, 8, 16).className("Tree"))
          .build();

  @Test
  void aLevelInCodeSpansItsCellsAndListsTheTilesetsItUses() {
    Level level =
        Level.builder(GRID)
            .layer(
                TileLayer.builder("ground")
                    .rows("..\n.#T", Map.of('#', SHEET.tile(4), 'T', PROPS.tile(7)))
                    .fill(new CellArea(1, 2, 3, 1), SHEET.tile(0))
                    .build())
            .build();
    assertThat(level.area()).isEqualTo(new CellArea(1, 1, 3, 2));
    assertThat(level.bounds()).isEqualTo(new Rect(8, 8, 24, 16));
    assertThat(level.tilesets()).containsExactly(SHEET, PROPS);
    assertThat(level.tileLayer("Ground").tileAt(2, 1))
        .contains(new PlacedTile(PROPS.tile(7), Flip.NONE));
    assertThat(level.tileLayer("ground").tileAt(0, 0)).isEmpty();
  }

  @Test
  void aSheetIsCutWithItsMarginCountedOnce() {
    assertThat(SHEET.tileCount()).isEqualTo(6);
    assertThat(SHEET.tile(4).region()).isEqualTo(new Rect(11, 11, 8, 8));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SHEET.tile(6))
        .withMessageContaining("No tile 6 in tileset \"sheet\"");
  }

  @Test
  void aPaletteNumbersTilesetsOneAfterAnotherAndKeepsFlips() {
    Palette palette = Palette.of(SHEET, PROPS);
    Flip flip = new Flip(true, false, true, 2);
    assertThat(palette.code(PROPS.tile(7), Flip.NONE)).isEqualTo(14);
    assertThat(palette.findTile(palette.code(SHEET.tile(0), flip)))
        .contains(new PlacedTile(SHEET.tile(0), flip));
    assertThat(IntStream.range(0, 16).filter(palette::hasTile))
        .containsExactly(1, 2, 3, 4, 5, 6, 14);
  }

  @Test
  void aTallTileStandsOnItsCellAndKeepsThatCornerWhenTurned() {
    assertThat(shown(new PlacedTile(PROPS.tile(7), Flip.NONE))).isEqualTo(new Rect(9, 2, 8, 16));
    assertThat(shown(new PlacedTile(PROPS.tile(7), Flip.TURN_90)))
        .isEqualTo(new Rect(9, 10, 16, 8));
    assertThat(Flip.TURN_90.transform().apply(Vec.RIGHT)).isEqualTo(Vec.DOWN);
    assertThat(Flip.TURN_270.transform().apply(Vec.RIGHT)).isEqualTo(Vec.UP);
    assertThat(new Flip(false, false, false, 1).transform().apply(Vec.RIGHT).angle())
        .isCloseTo(Math.PI / 3, within(1e-12));
  }

  @Test
  void aTileFittedToTheGridIsCentredIfItKeepsItsAspect() {
    Tileset fitted =
        Tileset.sheet(IMAGE, 8, 16)
            .fittedToGrid(true)
            .aspectKept(true)
            .offset(Vec.of(2, 0))
            .build();
    assertThat(shown(new PlacedTile(fitted.tile(0), Flip.NONE))).isEqualTo(new Rect(11, 8, 4, 8));
  }

  private static Rect shown(PlacedTile placed) {
    return placed
        .transformInto(placed.boxIn(GRID, 1, 1))
        .boundsOf(new Rect(0, 0, placed.tile().width(), placed.tile().height()));
  }

  @Test
  void groupsAddOffsetsAndMultiplyTheRestButNotTheBlendMode() {
    Layer inner =
        ImageLayer.builder("inner")
            .offset(Vec.of(1, 2))
            .opacity(0.5)
            .parallax(Vec.of(0.5, 1))
            .tint(Color.YELLOW)
            .build();
    Layer twin =
        ImageLayer.builder("inner")
            .offset(Vec.of(1, 2))
            .opacity(0.5)
            .parallax(Vec.of(0.5, 1))
            .tint(Color.YELLOW)
            .build();
    Level level =
        Level.builder(GRID)
            .layer(twin)
            .layer(
                GroupLayer.builder("outer")
                    .offset(Vec.of(10, 10))
                    .opacity(0.5)
                    .parallax(Vec.of(0.5, 2))
                    .tint(Color.CYAN)
                    .visible(false)
                    .blendMode(BlendMode.ADD)
                    .layer(inner)
                    .build())
            .build();
    assertThat(level.effectiveStyle(inner))
        .isEqualTo(
            new LayerStyle(
                false, Vec.of(11, 12), 0.25, Color.GREEN, Vec.of(0.25, 2), BlendMode.NORMAL));
    assertThat(level.effectiveStyle(twin)).isEqualTo(twin.style());
  }

  @Test
  void aMissingNameIsAnsweredWithTheKnownOnes() {
    Level level =
        Level.builder(GRID)
            .name("cave")
            .layer(ObjectLayer.builder("a").build())
            .layer(ObjectLayer.builder("b").build())
            .build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> level.layer("c"))
        .withMessage("No layer \"c\" in level \"cave\". Available: a, b.");
  }

  @Test
  void objectsAreFoundByIdAndSortedStablyByDepth() {
    List<LevelObject> objects =
        List.of(
            LevelObject.builder().id(1).position(0, 9).build(),
            LevelObject.builder().id(2).name("Key").position(0, 3).build(),
            LevelObject.builder().id(3).position(0, 0).depth(9).build());
    ObjectLayer.Builder layer = ObjectLayer.builder("things").sortedByDepth(true);
    objects.forEach(layer::add);
    Level level = Level.builder(GRID).layer(layer.build()).build();
    assertThat(level.objectLayer("things").objectsInDrawOrder())
        .extracting(LevelObject::id)
        .containsExactly(2, 1, 3);
    assertThat(level.findObject(2)).contains(level.object("key"));
    assertThat(level.object("Key")).hasToString("object 2 \"Key\"");
  }

  @Test
  void theObjectOfACellHasItsTilesBoxAndClass() {
    LevelObject tree =
        LevelObject.inCell(GRID, new Cell(2, 3), new PlacedTile(PROPS.tile(7), Flip.NONE)).build();
    assertThat(tree.bounds()).isEqualTo(new Rect(16, 16, 8, 16));
    assertThat(tree.center()).isEqualTo(Vec.of(20, 24));
    assertThat(tree).hasToString("tile at (2, 3) \"Tree\"");
  }

  @Test
  void aWorldIsBoundedByItsParts() {
    Level room = Level.builder(GRID).size(2, 1).build();
    assertThat(
            Level.builder(GRID)
                .part(room, Vec.of(100, 100))
                .part(room, Vec.of(116, 108))
                .build()
                .bounds())
        .isEqualTo(new Rect(100, 100, 32, 16));
  }

  @Test
  void whereSomethingWasWrittenTakesNoPartInEquality() {
    assertThat(ObjectLayer.builder("a").source(new SourcePlace("a.tmx", 3)).build())
        .isEqualTo(ObjectLayer.builder("a").build())
        .isNotEqualTo(GroupLayer.builder("a").build());
  }

  @Test
  void eachPlaybackGoesOnFromTheLastFrameInItsOwnWay() {
    TileAnimation animation = TileAnimation.of(Duration.ofSeconds(1), 4, 5, 6);
    assertThat(eachSecond(animation)).containsExactly(4, 5, 6, 4, 5, 6);
    assertThat(eachSecond(animation.withStrategy(TileAnimation.Strategy.PING_PONG)))
        .containsExactly(4, 5, 6, 5, 4, 5);
    assertThat(eachSecond(animation.withStrategy(TileAnimation.Strategy.FREEZE)))
        .containsExactly(4, 5, 6, 6, 6, 6);
    assertThat(eachSecond(animation.withStrategy(TileAnimation.Strategy.END)))
        .containsExactly(4, 5, 6, -1, -1, -1);
  }

  @Test
  void aFrameLastsUntilItsDurationIsExceededAndOneOfZeroForGood() {
    TileAnimation animation =
        TileAnimation.of(
            List.of(
                new TileAnimation.Frame(4, Duration.ofSeconds(1)),
                new TileAnimation.Frame(5, Duration.ZERO),
                new TileAnimation.Frame(6, Duration.ofSeconds(1))));
    assertThat(animation.tileIdAt(1)).isEqualTo(4);
    assertThat(eachSecond(animation)).containsExactly(4, 5, 5, 5, 5, 5);
    assertThat(TileAnimation.of(Duration.ZERO, 8, 9).tileIdAt(0)).isEqualTo(8);
  }

  private static List<Integer> eachSecond(TileAnimation animation) {
    return IntStream.range(0, 6).mapToObj(second -> animation.tileIdAt(second + 0.5)).toList();
  }

  private static Level levelOf(LevelObject.Builder... objects) {
    ObjectLayer.Builder layer = ObjectLayer.builder("things");
    for (LevelObject.Builder object : objects) {
      layer.add(object.build());
    }
    return Level.builder(Grid.orthogonal(8, 8)).layer(layer.build()).build();
  }

  @Test
  void theIdZeroFindsTheOneObjectThatWasGivenIt() {
    LevelObject.Builder door = LevelObject.builder().id(0).name("door");

    assertThat(levelOf(LevelObject.builder(), door).findObject(0)).contains(door.build());
    assertThat(levelOf(LevelObject.builder()).findObject(0)).isEmpty();
    assertThat(levelOf(LevelObject.builder().id(0), door).findObject(0)).isEmpty();
  }

  @Test
  void anObjectHasOneFlipWithOrWithoutATile() {
    Tile tile = Tileset.sheet(Image.generate(8, 8, (x, y) -> 0), 8, 8).build().tile(0);

    assertThat(LevelObject.builder().build().flip()).isEqualTo(Flip.NONE);
    assertThat(LevelObject.builder().flip(Flip.VERTICAL).build().flip()).isEqualTo(Flip.VERTICAL);
    assertThat(LevelObject.builder().tile(new PlacedTile(tile, Flip.TURN_90)).build().flip())
        .isEqualTo(Flip.TURN_90);
    assertThat(LevelObject.builder().flip(Flip.HORIZONTAL).tile(tile).build().tile())
        .contains(new PlacedTile(tile, Flip.HORIZONTAL));
  }

  @Test
  void eachAxisOfASheetHasItsOwnMarginAndSpacing() {
    // Three columns of 4 from x = 1 with gaps of 2, and two rows of 5 from y = 3 with gaps of 7.
    Image image = Image.generate(17, 20, (x, y) -> 0);
    Tileset tiles = Tileset.sheet(image, 4, 5, 1, 3, 2, 7).build();

    assertThat(tiles.tileCount()).isEqualTo(6);
    assertThat(tiles.tile(5).region()).isEqualTo(new Rect(13, 15, 4, 5));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tileset.sheet(image, 4, 5, 0, 0, 0, -1))
        .withMessageContaining("spacing");
  }
}
