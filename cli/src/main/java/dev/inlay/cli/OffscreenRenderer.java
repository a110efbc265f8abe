package dev.inlay.cli;

import dev.inlay.desktop.internal.gl.GlDevice;
import dev.inlay.desktop.internal.window.Window;
import dev.inlay.ecs.World;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.Sprite;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.tilemap.MapLayer;
import dev.inlay.tilemap.MapObject;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;

/** Takes pictures of levels and sprites with the game's own renderer, and with no window. */
final class OffscreenRenderer implements AutoCloseable {
  private final Window window = Window.offscreen(1, 1);
  private final Renderer renderer =
      new Renderer(new GlDevice(window::framebuffer), Sampling.NEAREST);

  /** The level's tiles, images and tile objects within a frame, as its editor stacks them. */
  Image shoot(Level level, Rect frame) {
    World world = new World();
    RenderWorld stage = RenderWorld.install(world);
    TileMap map =
        world.add(
            new TileMap(
                level, Spawners.create().when(object -> object.tile().isEmpty(), object -> null)));
    // Parallax and stated depths are for play.
    int z = 0;
    for (MapLayer layer : map.layers()) {
      layer.setParallax(Vec.ONE);
      layer.setZ(z++);
    }
    for (MapObject object : map.objects()) {
      object.findEntity().ifPresent(entity -> entity.transform().setZ(object.layer().z()));
    }
    world.settle();
    try {
      return renderer.render(
          stage,
          Affine.translation(-frame.x(), -frame.y()),
          (int) frame.width(),
          (int) frame.height());
    } finally {
      stage.release();
    }
  }

  Image shoot(Sprite sprite) {
    return renderer.render(
        (int) sprite.width(), (int) sprite.height(), draw -> draw.graphic(sprite, 0, 0));
  }

  @Override
  public void close() {
    try (window) {
      renderer.close();
    }
  }
}
