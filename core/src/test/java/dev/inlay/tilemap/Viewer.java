package dev.inlay.tilemap;

import dev.inlay.desktop.internal.gl.GlDevice;
import dev.inlay.desktop.internal.window.GlFixture;
import dev.inlay.desktop.internal.window.Window;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Affine;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.image.Image;
import dev.inlay.level.Level;

/** A world and a real renderer to look at it with. Closing it fails on an OpenGL error or leak. */
final class Viewer implements AutoCloseable {
  final World world = new World();
  final RenderWorld stage = RenderWorld.install(world);
  final Renderer renderer;
  private final Window window = GlFixture.open(16, 16);

  Viewer(Sampling sampling) {
    renderer = new Renderer(new GlDevice(window::framebuffer), sampling);
  }

  TileMap add(Level level) {
    return world.add(new TileMap(level));
  }

  Image look(int width, int height) {
    return look(Affine.IDENTITY, width, height);
  }

  Image look(Affine view, int width, int height) {
    WorldControl.of(world).beginStep();
    world.settle();
    return renderer.render(stage, view, width, height);
  }

  @Override
  public void close() {
    try (window) {
      renderer.close();
    }
  }
}
