package dev.inlay.graphics;

import dev.inlay.desktop.internal.gl.GlDevice;
import dev.inlay.desktop.internal.window.GlFixture;
import dev.inlay.desktop.internal.window.Window;
import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Affine;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.graphics.internal.screen.WindowScreen;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A world and the real renderer on a checked OpenGL context, whose textures are no larger than the
 * 1024 pixels that OpenGL 3.3 promises. Use it as a {@code @RegisterExtension} field.
 */
public final class Easel implements BeforeEachCallback, AfterEachCallback {
  public final World world = new World();
  public final RenderWorld stage = RenderWorld.install(world);
  public Affine view = Affine.IDENTITY;
  public Color background = Color.BLACK;
  public double fraction = 1;
  public double seconds;
  public Renderer renderer;
  public WindowScreen screen;
  private final int width;
  private final int height;
  private Window window;

  public Easel(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** Replaces the renderer with one that has this default. */
  public void sampleBy(Sampling sampling) {
    if (renderer != null) {
      renderer.close();
    }
    renderer = new Renderer(new GlDevice(window::framebuffer, 1024), sampling);
  }

  /** Adds an entity that shows a graphic here. */
  public Entity add(Graphic graphic, double x, double y) {
    Entity entity = new Entity();
    entity.transform().setPosition(x, y);
    entity.addComponent(new Graphics(graphic));
    return world.add(entity);
  }

  /** As {@link #add}, but returns the component. */
  public Graphics show(Graphic graphic, double x, double y) {
    return add(graphic, x, y).component(Graphics.class);
  }

  public void step(double dt) {
    WorldControl.of(world).beginStep();
    world.update(dt);
  }

  /** Draws a frame of the world, without reading it. */
  public void draw() {
    renderer.beginFrame(screen, background, seconds);
    renderer.draw(stage, view, fraction);
    renderer.endFrame();
  }

  /** The picture of the world. */
  public Image frame() {
    draw();
    return renderer.readPixels();
  }

  /** The picture of what is painted through the view. */
  public Image paint(Consumer<Draw> painting) {
    renderer.beginFrame(screen, background, seconds);
    painting.accept(renderer.world(view));
    renderer.endFrame();
    return renderer.readPixels();
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    window = GlFixture.open(width, height);
    screen = new WindowScreen(window, width, height, DisplayMode.FIXED);
    sampleBy(Sampling.PIXEL_ART);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    if (window != null) {
      renderer.close();
      window.close();
    }
  }
}
