package dev.inlay.graphics.internal;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Gradient;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Sampling;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one {@link Draw}, with the lower-level operations that the engine's own graphics use. They
 * all follow the current transform, clip, tint, opacity, blend mode, effects and material. Colours
 * are {@code 0xAARRGGBB} with straight alpha.
 */
public final class Painter extends StateStack {
  final Uploads uploads;
  final Quads quads;
  double fraction = 1;
  double gameTime;
  @Nullable DrawOrder order;
  DrawState space = state;
  private final Gpu gpu;
  private final Shapes shapes;
  private final Sampling sampling;
  private final Image white = Image.filled(1, 1, Color.WHITE);
  private final Map<Class<?>, Object> attachments = new HashMap<>();

  Painter(Gpu gpu, Sampling sampling) {
    super(gpu.batch);
    this.gpu = gpu;
    this.sampling = sampling;
    uploads = new Uploads(gpu);
    quads = new Quads(batch, state);
    shapes = new Shapes(batch, state, sampling != Sampling.NEAREST);
  }

  /** The painter behind a drawing context that the engine handed out. */
  public static Painter of(Draw draw) {
    return (Painter) draw;
  }

  /** The engine's default sampling. */
  public Sampling sampling() {
    return sampling;
  }

  /** How far this frame lies between the previous step, at 0, and the latest, at 1. */
  public double fraction() {
    return fraction;
  }

  /** The seconds that the world being drawn has run. */
  public double gameTime() {
    return gameTime;
  }

  /** Goes from the coordinates of the entity being drawn to its world's, or to the screen's. */
  public void leaveEntity() {
    setTransform(space.a, space.b, space.c, space.d, space.tx, space.ty);
  }

  /** The longest side that a texture may have. */
  public int maxTextureSize() {
    return gpu.device.maxTextureSize();
  }

  /** A new, clear texture. */
  public Texture newTexture(int width, int height) {
    Texture texture = gpu.newTexture(width, height);
    gpu.device.clear(texture.asTarget(false), 0, 0, width, height, 0);
    return texture;
  }

  /** A new, empty mesh. */
  public Mesh newMesh() {
    return new Mesh(gpu);
  }

  /** The one object of this type that the renderer keeps, such as a glyph atlas. */
  public <T> T attachment(Class<T> type, Supplier<? extends T> first) {
    if (!attachments.containsKey(type)) {
      attachments.put(type, first.get());
    }
    return type.cast(attachments.get(type));
  }

  /** Draws texels from (u, v) into a rectangle. Sampling never reaches the texels around them. */
  public void quad(
      Texture texture,
      double u,
      double v,
      double texelsWide,
      double texelsHigh,
      double x,
      double y,
      double width,
      double height,
      int argb,
      Sampling how) {
    prepare();
    quads.source(u, v, texelsWide, texelsHigh);
    quads.draw(texture, x, y, width, height, state.color(argb), how);
  }

  /** As the other {@code quad}, from an image of any size; without a sampling, the default. */
  public void quad(
      Image image,
      double u,
      double v,
      double texelsWide,
      double texelsHigh,
      double x,
      double y,
      double width,
      double height,
      int argb,
      @Nullable Sampling how) {
    if (texelsWide > 0 && texelsHigh > 0 && state.shows(x, y, width, height)) {
      prepare();
      quads.source(u, v, texelsWide, texelsHigh);
      quads.draw(uploads.of(image), x, y, width, height, state.color(argb), or(how));
    }
  }

  /** Draws a region's whole canvas into a rectangle, in which a negative size mirrors. */
  public void region(Region region, double x, double y, double width, double height, int argb) {
    double canvasWidth = region.canvasWidth();
    double canvasHeight = region.canvasHeight();
    boolean trimmed = region.width() < canvasWidth || region.height() < canvasHeight;
    if (state.material == null || !trimmed) {
      part(region, 0, 0, canvasWidth, canvasHeight, x, y, width, height, argb);
      return;
    }
    // A material may paint where the frame is clear, as an outline does.
    trim(
        region.offsetX() / canvasWidth,
        region.offsetY() / canvasHeight,
        (region.offsetX() + region.width()) / canvasWidth,
        (region.offsetY() + region.height()) / canvasHeight);
    int u = region.x() - region.offsetX();
    int v = region.y() - region.offsetY();
    quad(
        region.image(),
        u,
        v,
        canvasWidth,
        canvasHeight,
        x,
        y,
        width,
        height,
        argb,
        region.sampling());
    trim(0, 0, 1, 1);
  }

  /** Draws the part of a region's canvas from (left, top) to (right, bottom) into a rectangle. */
  public void part(
      Region region,
      double left,
      double top,
      double right,
      double bottom,
      double x,
      double y,
      double width,
      double height,
      int argb) {
    double fromX = Math.max(left, region.offsetX());
    double fromY = Math.max(top, region.offsetY());
    double wide = Math.min(right, region.offsetX() + region.width()) - fromX;
    double high = Math.min(bottom, region.offsetY() + region.height()) - fromY;
    double scaleX = width / (right - left);
    double scaleY = height / (bottom - top);
    quad(
        region.image(),
        region.x() + fromX - region.offsetX(),
        region.y() + fromY - region.offsetY(),
        wide,
        high,
        x + (fromX - left) * scaleX,
        y + (fromY - top) * scaleY,
        wide * scaleX,
        high * scaleY,
        argb,
        region.sampling());
  }

  /**
   * Draws stretches of a mesh's quads, in one draw call. The offset is added before the transform,
   * so meshes with whole offsets meet without a seam.
   *
   * @param opaque promises that every texel shown is opaque, which saves blending
   */
  public void mesh(
      Mesh mesh,
      QuadRuns runs,
      Texture texture,
      double offsetX,
      double offsetY,
      Sampling how,
      boolean opaque) {
    Objects.checkFromToIndex(0, runs.farthest(), mesh.quads());
    prepare();
    quads.mesh(mesh, runs, texture, offsetX, offsetY, how, opaque);
  }

  /**
   * Draws a surface into a rectangle. If this renderer's copy is out of date, {@code paint} first
   * fills it afresh, in the surface's own pixels, once for each texture that it takes.
   */
  public void surface(
      Offscreen surface,
      Consumer<Draw> paint,
      double x,
      double y,
      double width,
      double height,
      @Nullable Sampling how) {
    Pages pages = uploads.of(surface);
    long version = surface.version();
    if (pages.version != version) {
      for (int page = 0; page < pages.textures.length; page++) {
        Target target = pages.textures[page].asTarget(false);
        paintInto(
            target, -pages.left(page), -pages.top(page), surface.width(), surface.height(), paint);
      }
      pages.version = version;
    }
    prepare();
    quads.source(0, 0, surface.width(), surface.height());
    quads.draw(pages, x, y, width, height, state.color(Argb.WHITE), or(how));
  }

  @Override
  public void image(Image image, double x, double y) {
    int width = image.width();
    int height = image.height();
    quad(image, 0, 0, width, height, x, y, width, height, Argb.WHITE, null);
  }

  @Override
  public void graphic(Graphic graphic, double x, double y) {
    int depth = open();
    translate(x, y);
    graphic.draw(this);
    close(depth);
  }

  @Override
  public void fillRect(double x, double y, double width, double height, Color color) {
    if (state.isUpright() || sampling == Sampling.NEAREST || state.material != null) {
      quad(white, 0, 0, 1, 1, x, y, width, height, color.toArgb(), Sampling.NEAREST);
    } else {
      ink(color).fillBox(x, y, width, height, 0, 0);
    }
  }

  @Override
  public void fillCircle(double x, double y, double radius, Color color) {
    ink(color).fillBox(x - radius, y - radius, 2 * radius, 2 * radius, radius, radius);
  }

  @Override
  public void line(double x1, double y1, double x2, double y2, Color color, double width) {
    ink(color).line(x1, y1, x2, y2, width);
  }

  @Override
  public void fill(Shape shape, Color color) {
    if (shape instanceof Rect rect) {
      fillRect(rect.x(), rect.y(), rect.width(), rect.height(), color);
    } else {
      ink(color).fill(shape, 0);
    }
  }

  @Override
  public void fill(Shape shape, Gradient gradient) {
    ink(gradient).fill(shape, 0);
  }

  @Override
  public void stroke(Shape shape, Color color, double width) {
    ink(color).stroke(shape, 0, width);
  }

  @Override
  public void stroke(Shape shape, Gradient gradient, double width) {
    ink(gradient).stroke(shape, 0, width);
  }

  /** The shape drawer, set to paint in one colour. */
  public Shapes ink(Color color) {
    prepare();
    shapes.use(uploads.of(white).textures[0], state.color(color.toArgb()), null);
    return shapes;
  }

  /** The shape drawer, set to paint with a gradient. */
  public Shapes ink(Gradient gradient) {
    prepare();
    shapes.use(uploads.of(gradient.image()).textures[0], state.color(Argb.WHITE), gradient);
    return shapes;
  }

  /** Clears a square of a texture and paints it afresh, in pixels from the square's top left. */
  public void paintInto(Texture texture, int left, int top, int side, Consumer<Draw> paint) {
    paintInto(texture.asTarget(false), left, top, side, side, paint);
  }

  /** Whether no more than this many entities of the world being drawn have a z in this range. */
  public boolean drawsOnly(int entities, double fromZ, double toZ) {
    return order != null && order.holdsAtMost(entities, fromZ, toZ);
  }

  /** Clears and paints the part that a target holds of a view whose top left is given. */
  void paintInto(Target target, int left, int top, int width, int height, Consumer<Draw> paint) {
    Target outer = batch.call.target;
    int depth = open();
    try {
      batch.useTarget(target);
      state.reset(target, left, top, width, height);
      int wide = state.clipRight - state.clipLeft;
      gpu.device.clear(
          target, state.clipLeft, state.clipTop, wide, state.clipBottom - state.clipTop, 0);
      clipper.apply(state);
      paint.accept(this);
    } finally {
      close(depth);
      batch.useTarget(outer);
    }
  }

  /** Brings the batch in line with the state, before something is added to it. */
  void prepare() {
    Shader material = state.material;
    batch.use(state.blend, state.fadesSum, state.effects, material);
    if (material != null) {
      List<Shader.Uniform> uniforms = material.uniforms();
      for (int i = 0; i < uniforms.size(); i++) {
        Shader.Uniform uniform = uniforms.get(i);
        if (uniform.image != null) {
          uniform.texture = whole(uniform.image, material).handle();
        }
      }
    }
  }

  Sampling or(@Nullable Sampling chosen) {
    return chosen == null ? sampling : chosen;
  }

  private Texture whole(Image image, Shader material) {
    Texture[] textures = uploads.of(image).textures;
    if (textures.length > 1) {
      throw Arguments.refused(
          "Material \"%s\" was given %s, but this GPU's textures reach only %s pixels a side."
              .formatted(material.name(), image, maxTextureSize()));
    }
    return textures[0];
  }

  private void trim(double left, double top, double right, double bottom) {
    batch.flush();
    float[] trim = batch.call.trim;
    trim[0] = (float) left;
    trim[1] = (float) top;
    trim[2] = (float) right;
    trim[3] = (float) bottom;
  }
}
