package dev.inlay.graphics.internal;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Material;
import dev.inlay.graphics.PostDraw;
import dev.inlay.graphics.PostProcessors;
import dev.inlay.graphics.PreDraw;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.Batch;
import dev.inlay.graphics.internal.batch.GpuResources;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.device.Device;
import dev.inlay.graphics.internal.device.RenderTarget;
import dev.inlay.graphics.internal.material.EffectRegistry;
import dev.inlay.graphics.internal.material.PostProcessorList;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.paint.PostChain;
import dev.inlay.graphics.internal.scene.Band;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.graphics.internal.scene.ScenePass;
import dev.inlay.graphics.internal.scene.Viewpoint;
import dev.inlay.graphics.internal.texture.OffscreenImage;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.sprite.SpriteSheet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An engine's renderer. A frame is {@link #beginFrame}, any drawing, and {@link #endFrame}. All of
 * it happens on the game thread, with the device's context current.
 */
public final class Renderer implements AutoCloseable {
  /**
   * What the latest finished frame took, and what is on the GPU now.
   *
   * @param entitiesDrawn those that were on screen
   */
  public record Stats(int drawCalls, int quads, int entitiesDrawn, int textures, int meshes) {}

  private static final int BLACK = 0xff000000;
  private static final int LARGEST_PIECE = 2048;

  private final EffectRegistry effects;
  private final PostProcessors postProcessors;
  private final GpuResources gpu;
  private final Batch batch;
  private final Painter painter;
  private final ScenePass pass;
  private final PostChain chain;
  private final PreDraw preDraw;
  private final PostDraw postDraw;
  private final Viewpoint plainView = new Viewpoint();
  private Rect viewport = new Rect(0, 0, 1, 1);
  private Rect visibleArea = viewport;
  private RenderTarget window = new RenderTarget(RenderTarget.WINDOW, 1, 1, true);
  private List<Material> processing = List.of();
  private int backgroundArgb = BLACK;
  private int drawCalls;
  private int quads;
  private int entitiesDrawn;

  /** A renderer that owns the device, and samples so wherever a sprite does not choose. */
  public Renderer(Device device, Sampling sampling) {
    this(device, sampling, new EffectRegistry(), new PostProcessorList());
  }

  private Renderer(
      Device device, Sampling sampling, EffectRegistry effects, PostProcessors postProcessors) {
    this.effects = effects;
    this.postProcessors = postProcessors;
    gpu = new GpuResources(device, effects);
    batch = gpu.batch;
    painter = new Painter(gpu, sampling);
    pass = new ScenePass(painter);
    chain = new PostChain(gpu, painter);
    preDraw = new PreDraw(painter);
    postDraw = new PostDraw(painter);
  }

  /** A renderer on another device that shares this one's effects and post-processors. */
  public Renderer twin(Device device, Sampling sampling) {
    return new Renderer(device, sampling, effects, postProcessors);
  }

  /** The effects that can be set by name. */
  public EffectRegistry effects() {
    return effects;
  }

  /** The materials that each frame goes through. */
  public PostProcessors postProcessors() {
    return postProcessors;
  }

  /**
   * Clears the frame, with black bars around the viewport.
   *
   * @param seconds the time that materials see
   */
  public void beginFrame(Screen frame, Color background, double seconds) {
    startCounting(seconds);
    viewport = frame.viewport();
    visibleArea = frame.visibleArea();
    Vec size = frame.framebufferSize();
    if (window.width() != size.x() || window.height() != size.y()) {
      window = new RenderTarget(RenderTarget.WINDOW, (int) size.x(), (int) size.y(), true);
    }
    processing = postProcessors.materials();
    RenderTarget target = chain.begin(window, processing);
    batch.useTarget(target);
    screen();
    DrawState view = painter.state;
    int width = view.clipRight - view.clipLeft;
    int height = view.clipBottom - view.clipTop;
    if (width < window.width() || height < window.height()) {
      gpu.device.clear(window, 0, 0, window.width(), window.height(), BLACK);
    }
    int color = BLACK | Argb.premultiplied(background.toArgb());
    backgroundArgb = color;
    gpu.device.clear(target, view.clipLeft, view.clipTop, width, height, color);
  }

  /** The drawing context, reset to screen coordinates. */
  public Draw screen() {
    Rect pixels = viewport;
    Rect screen = visibleArea;
    painter.unwind();
    painter.state.reset(window, pixels.x(), pixels.y(), pixels.width(), pixels.height());
    painter.state.time = batch.call.time;

    painter.scale(pixels.width() / screen.width(), pixels.height() / screen.height());
    painter.translate(-screen.x(), -screen.y());
    return painter;
  }

  /** The drawing context, reset to the coordinates of a world that is seen through this view. */
  public Draw world(Affine view) {
    screen();
    painter.state.lookThrough(view, false);
    return painter;
  }

  /** The event for pre-draw handlers. It carries the context as it stands, and is reused. */
  public PreDraw preDraw() {
    return preDraw;
  }

  /** As {@link #preDraw}. */
  public PostDraw postDraw() {
    return postDraw;
  }

  /**
   * Aims the scene pass at a world, for drawing on the screen.
   *
   * @return the pass, with the painter in the world's coordinates
   */
  public ScenePass aim(RenderWorld world, Viewpoint from) {
    screen();
    pass.aim(world, from);
    return pass;
  }

  /** Paints a surface afresh, with the scene pass aimed at a world, once for each of its pieces. */
  public void drawInto(
      OffscreenImage surface, RenderWorld world, Viewpoint from, Consumer<ScenePass> drawing) {
    screen();
    surface.invalidate();
    painter.refresh(
        surface,
        draw -> {
          pass.aim(world, from);
          drawing.accept(pass);
        });
  }

  /** The opaque colour to which the frame was cleared. */
  public Color background() {
    return Color.argb(backgroundArgb);
  }

  /** How images are sampled wherever a sprite does not choose. */
  public Sampling sampling() {
    return painter.sampling();
  }

  /**
   * Draws all of a world's entities on the whole screen.
   *
   * @param view from world to screen coordinates
   * @param fraction how far the frame lies between the previous step and the latest
   */
  public void draw(RenderWorld world, Affine view, double fraction) {
    screen();
    drawBands(world, view, fraction);
  }

  private void drawBands(RenderWorld world, Affine view, double fraction) {
    plainView.view = view;
    plainView.fraction = fraction;
    world.update();
    pass.aim(world, plainView);
    pass.draw(Band.BACKDROP);
    pass.draw(Band.WORLD);
    pass.draw(Band.HUD);
  }

  /** A picture of all drawn so far in this frame, whose bounds are the screen's. */
  public Graphic capture() {
    screen();
    DrawState view = painter.state;
    OffscreenImage surface =
        new OffscreenImage(
            Math.max(1, view.clipRight - view.clipLeft),
            Math.max(1, view.clipBottom - view.clipTop));
    painter.copyClipInto(surface);
    return new Capture(surface, this);
  }

  /**
   * Runs the post-processors now, so that what is drawn next, such as the debug overlay, is left as
   * it is. Otherwise {@link #endFrame} runs them.
   */
  public void postProcess() {
    if (!processing.isEmpty()) {
      screen();
      chain.run(window, processing);
      processing = List.of();
    }
  }

  /** Finishes the frame, after which the window's buffers may be swapped. */
  public void endFrame() {
    postProcess();
    painter.textures.freeLeftBehind();
    stopCounting();
  }

  /** The whole framebuffer, bars included. Call it after {@link #endFrame} and before the swap. */
  public Image readPixels() {
    int[] pixels = gpu.device.read(window, 0, 0, window.width(), window.height());
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] |= BLACK;
    }
    return Image.of(window.width(), window.height(), pixels);
  }

  /** Outside a frame, draws a world on a clear picture of any size. */
  public Image render(RenderWorld world, Affine view, int width, int height) {
    return render(width, height, draw -> drawBands(world, view, 1));
  }

  /** Outside a frame, paints a clear picture of any size, calling {@code paint} for each piece. */
  public Image render(int width, int height, Consumer<Draw> paint) {
    if (width < 1 || height < 1 || (long) width * height > Integer.MAX_VALUE - 8) {
      throw Arguments.invalid(
          "picture's size", "at least 1x1 and fit in an array", width + "x" + height);
    }
    startCounting(batch.call.time);
    int side = Math.min(LARGEST_PIECE, gpu.device.maxTextureSize());
    int[] pixels = new int[width * height];
    try (Texture piece = gpu.newTexture(Math.min(side, width), Math.min(side, height))) {
      RenderTarget target = piece.asTarget(false);
      for (int top = 0; top < height; top += side) {
        for (int left = 0; left < width; left += side) {
          painter.paintInto(target, -left, -top, width, height, paint);
          int wide = Math.min(side, width - left);
          int[] part = gpu.device.read(target, 0, 0, wide, Math.min(side, height - top));
          for (int i = 0; i < part.length; i++) {
            pixels[(top + i / wide) * width + left + i % wide] = Argb.straight(part[i]);
          }
        }
      }
    }
    stopCounting();
    return Image.of(width, height, pixels);
  }

  /** Frees the textures of an image, a sprite sheet or a capture. Anything else is ignored. */
  public void release(Object asset) {
    if (asset instanceof SpriteSheet sheet) {
      sheet.pages().forEach(painter.textures::release);
    } else {
      painter.textures.release(asset instanceof Capture capture ? capture.surface() : asset);
    }
  }

  /**
   * Follows a live reload, or without {@code after} a release. An image that keeps its size is
   * replaced wherever it is drawn, even in sprites that no entity holds.
   */
  public void reload(Object before, @Nullable Object after) {
    if (before != after
        && before instanceof Image old
        && after instanceof Image fresh
        && old.width() == fresh.width()
        && old.height() == fresh.height()) {
      painter.textures.replace(old, fresh);
    } else {
      release(before);
    }
  }

  /** Says for whose scene the drawing from now on is, hooks included. */
  public void drawFor(@Nullable RenderWorld world) {
    painter.textures.setUser(world);
  }

  /**
   * Frees the textures that were last drawn for this world, those of canvases and of images made in
   * code too. It waits for the end of a frame, in which the next scene keeps those that it draws.
   */
  public void releaseDrawnFor(RenderWorld world) {
    painter.textures.leaveBehind(world);
  }

  /** The counts of the latest frame. */
  public Stats stats() {
    return new Stats(drawCalls, quads, entitiesDrawn, gpu.textures(), gpu.meshes());
  }

  /** The counts of the frame that is being drawn, up to now. */
  public Stats statsSoFar() {
    batch.flush();
    return new Stats(batch.drawCalls, batch.quads, pass.drawn(), gpu.textures(), gpu.meshes());
  }

  /** Frees everything on the device, and the device. */
  @Override
  public void close() {
    gpu.close();
  }

  private void startCounting(double seconds) {
    batch.discard();
    painter.unwind();
    gpu.beginDrawing();
    painter.textures.freeCollected();
    batch.call.time = (float) seconds;
    batch.drawCalls = 0;
    batch.quads = 0;
    pass.finish();
    pass.startCounting();
  }

  private void stopCounting() {
    batch.flush();
    drawCalls = batch.drawCalls;
    quads = batch.quads;
    entitiesDrawn = pass.drawn();
    pass.finish();
    gpu.endDrawing();
  }

  private record Capture(OffscreenImage surface, Renderer renderer) implements Graphic {
    /** It goes on filling a window that is resized. */
    @Override
    public Rect bounds() {
      return renderer.visibleArea;
    }

    @Override
    public void draw(Draw draw) {
      Rect bounds = bounds();
      Painter.of(draw)
          .surface(
              surface,
              released -> {},
              bounds.x(),
              bounds.y(),
              bounds.width(),
              bounds.height(),
              Sampling.PIXEL_ART);
    }
  }
}
