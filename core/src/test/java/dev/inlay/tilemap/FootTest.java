package dev.inlay.tilemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.Tile;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tall things are sorted by their foot. Cells here are 4 pixels a side. */
class FootTest {
  /** Three columns and three rows of green tiles, the last of which states its foot. */
  private static final Tileset SHEET =
      Tileset.sheet(Image.filled(12, 12, Color.GREEN), 4, 4)
          .tile(8, tile -> tile.property("foot", 3))
          .build();

  private final Viewer viewer = new Viewer(Sampling.PIXEL_ART);

  @AfterEach
  void close() {
    viewer.close();
  }

  @ParameterizedTest
  @EnumSource(Grid.RenderOrder.class)
  void theCrownOfATreeAcrossFourChunksStandsWithItsTrunk(Grid.RenderOrder order) {
    MapTileLayer trees = emptyLayer(Grid.orthogonal(4, 4).withRenderOrder(order));
    paintTree(trees, 31, 31, Flip.NONE);
    Entity hero = heroAmong(trees, 31, 31);
    assertThat(colorAt(31, 31)).isEqualTo(Color.RED);

    trees.setSortedByFoot(true);
    assertThat(colorAt(31, 31)).isEqualTo(Color.GREEN);
    hero.component(Graphics.class).setSortOffset(4);
    assertThat(colorAt(31, 31)).isEqualTo(Color.GREEN);
    hero.component(Graphics.class).setSortOffset(8);
    assertThat(colorAt(31, 31)).isEqualTo(Color.RED);
  }

  @Test
  void fellingTheTrunkInAnotherChunkLeavesTheCrownItsOwnRow() {
    MapTileLayer trees = emptyLayer(Grid.orthogonal(4, 4));
    trees.setSortedByFoot(true);
    paintTree(trees, 31, 31, Flip.HORIZONTAL);
    heroAmong(trees, 31, 31);
    assertThat(colorAt(31, 31)).isEqualTo(Color.GREEN);

    trees.clear(32, 32);
    assertThat(colorAt(31, 31)).isEqualTo(Color.RED);
  }

  @Test
  void aColumnOfOneTileIsNotOneThingButAStatedFootCounts() {
    MapTileLayer trees = emptyLayer(Grid.orthogonal(4, 4));
    trees.setSortedByFoot(true);
    trees.set(1, 1, SHEET.tile(0));
    trees.set(1, 2, SHEET.tile(0));
    Entity hero = heroAmong(trees, 1, 1);
    assertThat(colorAt(1, 1)).isEqualTo(Color.RED);

    trees.set(1, 1, SHEET.tile(8));
    hero.component(Graphics.class).setSortOffset(8);
    assertThat(colorAt(1, 1)).isEqualTo(Color.GREEN);
    hero.component(Graphics.class).setSortOffset(12);
    assertThat(colorAt(1, 1)).isEqualTo(Color.RED);
  }

  @Test
  void anIsometricLayerRefuses() {
    assertThatThrownBy(() -> emptyLayer(Grid.isometric(16, 8, 10)).setSortedByFoot(true))
        .hasMessageContaining("not orthogonal");
  }

  @Test
  void anActorThatShowsAnObjectsGraphicIsSortedByItsFootUntilItSaysOtherwise() {
    Tile tall = Tileset.sheet(Image.filled(16, 48, Color.GREEN), 16, 48).build().tile(0);
    TileMap map =
        viewer.add(Art.level(Art.objects("trees", Art.object(1, "Tree").tile(tall)).build()));
    Graphics graphics = new Graphics(map.objects().get(0).graphic());
    assertThat(graphics.sortOffset()).isEqualTo(24);

    graphics.setAnchor(Vec.of(0.5, 1));
    assertThat(graphics.sortOffset()).isZero();
    graphics.setSortOffset(0);
    graphics.setAnchor(Vec.ZERO);
    assertThat(graphics.sortOffset()).isZero();
  }

  private MapTileLayer emptyLayer(Grid grid) {
    return viewer.add(Art.level(grid, TileLayer.builder("trees").build())).tileLayer("trees");
  }

  /** A crown of three tiles from this cell to the right, on a trunk of two under its middle. */
  private static void paintTree(MapTileLayer layer, int x, int y, Flip flip) {
    for (int i = 0; i < 3; i++) {
      layer.set(x + i, y, SHEET.tile(flip.horizontal() ? 2 - i : i), flip);
    }
    layer.set(x + 1, y + 1, SHEET.tile(4), flip);
    layer.set(x + 1, y + 2, SHEET.tile(7), flip);
  }

  /** A red square that covers a cell, and stands just below the cell's middle. */
  private Entity heroAmong(MapTileLayer layer, int x, int y) {
    Entity hero = viewer.world.add(new Entity());
    hero.transform().setPosition(4 * x + 2, 4 * y + 3);
    hero.addComponent(new Graphics(Sprite.of(Image.filled(4, 4, Color.RED))));
    layer.sortAmongTiles(hero);
    return hero;
  }

  /** Looks at nothing but the cell, so the trunk is out of view. */
  private Color colorAt(int x, int y) {
    return viewer.look(Affine.translation(-4 * x, -4 * y), 4, 4).color(2, 2);
  }
}
