package dev.inlay.samples.meadow;

import dev.inlay.Actor;
import dev.inlay.DrawSystem;
import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.ScreenElement;
import dev.inlay.Views;
import dev.inlay.camera.View;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.DisplayException;
import dev.inlay.graphics.PreDraw;
import dev.inlay.graphics.ShapeGraphic;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import dev.inlay.support.Needs;
import dev.inlay.testing.StoredPicture;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.MapTileLayer;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The manual's pictures of views and sorting are what the engine draws today. */
class ManualPicturesTest {
  @Test
  void aSplitScreenLooksAsTheManualShows() {
    try (TestGame game = meadow()) {
      Scene scene = game.scene();
      Rect bounds = game.find(TileMap.class).bounds();
      Actor second = scene.add(new Actor(bounds.center().plus(96, -32)));
      second.graphics().use(game.find(Meadow.Player.class).graphics().graphic("idle"));
      second.graphics().setFlipX(true);
      Views views = Views.of(scene);
      views.main().setArea(new Rect(0, 0, 159, 180));
      views.add(new Rect(161, 0, 159, 180)).camera().follow(second);
      scene.setBackground(Color.BLACK);

      assertLooksLike(game, "split-screen");
    }
  }

  @Test
  void aMinimapLooksAsTheManualShows() {
    try (TestGame game = meadow()) {
      Rect bounds = game.find(TileMap.class).bounds();
      View minimap = Views.of(game.scene()).addOffscreen(80, 44);
      minimap.camera().setPosition(bounds.center());
      minimap.camera().setZoom(80 / bounds.width());
      ScreenElement corner = game.scene().add(new ScreenElement(Vec.of(236, 4)));
      corner.graphics().use(minimap.graphic());
      corner.on(PreDraw.class, event -> event.draw().fillRect(-1, -1, 82, 46, Color.WHITE));

      assertLooksLike(game, "minimap");
    }
  }

  @Test
  void nightSparesTheHudAsTheManualShows() {
    try (TestGame game = meadow()) {
      Actor player = game.find(Meadow.Player.class);
      game.scene()
          .addDrawSystem(
              DrawSystem.afterWorld(
                  draw -> {
                    draw.fill(draw.visibleArea(), Color.argb(0xb0000828));
                    Vec lantern = draw.positionOf(player);
                    draw.setBlendMode(BlendMode.ADD);
                    draw.fillCircle(lantern.x(), lantern.y(), 36, Color.rgb(0x484018));
                  }));
      for (int i = 0; i < 3; i++) {
        ScreenElement life = game.scene().add(new ScreenElement(Vec.of(6 + 12 * i, 6)));
        life.graphics().use(ShapeGraphic.circle(4).withFill(Color.RED).withStroke(Color.WHITE, 1));
      }

      assertLooksLike(game, "night");
    }
  }

  @Test
  void aClippedListLooksAsTheManualShows() {
    try (TestGame game = blank(96, 56)) {
      ScreenElement window = game.scene().add(new ScreenElement(Vec.of(8, 8)));
      window.graphics().use(Image.filled(80, 40, Color.rgb(0x203048)));
      window.graphics().setChildClip(new Rect(0, 0, 80, 40));
      for (int i = 0; i < 6; i++) {
        Actor row = window.addChild(new Actor(Vec.of(40, 13 * i + 1)));
        row.graphics().use(ShapeGraphic.roundedRectangle(72, 11, 4).withFill(Color.rgb(0xf08030)));
      }

      assertLooksLike(game, "clip");
    }
  }

  @Test
  void aTreeSortedByItsFootLooksAsTheManualShows() {
    Tileset tree = Tileset.sheet(Image.generate(48, 48, ManualPicturesTest::tree), 16, 16).build();
    try (TestGame game = blank(128, 64)) {
      for (int left : List.of(8, 72)) {
        Level level =
            Level.builder(Grid.orthogonal(16, 16))
                .layer(TileLayer.builder("trees").build())
                .build();
        MapTileLayer trees =
            game.scene().add(level, Spawners.create(), Vec.of(left, 8)).tileLayer("trees");
        for (int id : List.of(0, 1, 2, 3, 4, 5, 7)) {
          trees.set(id % 3, id / 3, tree.tile(id));
        }
        trees.setSortedByFoot(left > 8);
        Actor walker = game.scene().add(new Actor(Vec.of(left + 34, 44)));
        walker
            .graphics()
            .use(ShapeGraphic.roundedRectangle(10, 20, 4).withFill(Color.rgb(0xf08030)));
        walker.graphics().setAnchor(Vec.of(0.5, 1));
        trees.sortAmongTiles(walker);
      }

      assertLooksLike(game, "foot");
    }
  }

  private static int tree(int x, int y) {
    double fromCrown = Math.hypot((x - 23.5) / 22, (y - 16) / 15.5);
    if (fromCrown < 1) {
      return fromCrown < 0.9 ? 0xff2f7d3a : 0xff1d5228;
    }
    return y > 16 && x >= 20 && x < 28 ? 0xff6b4226 : 0;
  }

  private static TestGame meadow() {
    return TestGame.of(Meadow.game().windowSize(640, 360));
  }

  private static TestGame blank(int width, int height) {
    return TestGame.of(
        Engine.builder()
            .resolution(width, height)
            .windowSize(3 * width, 3 * height)
            .background(Color.rgb(0x8fbf6a))
            .scene("main", Scene::new));
  }

  /** GPUs may differ on the edges of shapes, and on which texel a shrunken tile shows. */
  private static void assertLooksLike(TestGame game, String name) {
    Path file = Path.of(System.getProperty("inlay.root"), "docs", "images", name + ".png");
    try {
      StoredPicture.at(file).withDifferingPixels(200).assertMatches(game.step(2).screenshot());
    } catch (DisplayException e) {
      Needs.that(false, "OpenGL. " + e.getMessage());
    }
  }
}
