package dev.inlay.graphics.internal.paint;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Shape;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Gradient;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.Batch;
import dev.inlay.graphics.internal.batch.GpuResources;
import dev.inlay.graphics.internal.batch.Mesh;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.device.QuadRuns;
import dev.inlay.graphics.internal.device.RenderTarget;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.graphics.internal.texture.OffscreenImage;
import dev.inlay.graphics.internal.texture.Region;
import dev.inlay.graphics.internal.texture.SpriteData;
import dev.inlay.graphics.internal.texture.TextureCache;
import dev.inlay.graphics.internal.texture.TextureGrid;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one {@link Draw}, with the lower-level operations that the engine's own graphics use. They
 * all follow the current transform, clip, tint, opacity, blend mode, effects and material. Colours
 * are {@code 0xAARRGGBB} with straight alpha.
 */
public final class Painter implements Draw {
  /** Beyond this many pixels, the shader takes half a pixel of a texel for a rounding error. */
  private static final double LARGEST_FRAMED = 400;

  public final Batch batch;
  private final Clipper clipper;
  public final DrawState state = new DrawState();
  public final TextureCache textures;
  public final QuadRenderer quads;
  public final SpriteBrush brush = new SpriteBrush(this);
  public double fraction = 1;
  public double gameTime;
  public @Nullable DrawnScene scene;
  public DrawState space = state;
  private final GpuResources gpu;
  private final ShapeRenderer shapes;
  private final Sampling sampling;
  private final Image white = Image.filled(1, 1, Color.WHITE);

  /** A white texel among clear ones, whose filtered edge smooths that of a turned rectangle. */
  private final Image framedWhite =
      Image.generate(3, 3, (x, y) -> x == 1 && y == 1 ? Argb.WHITE : 0);

  private final Map<Class<?>, Object> attachments = new HashMap<>();

  private DrawState[] saved = {};

  /** The revision of the state that the batch was last brought in line with. */
  private long prepared = -1;

  private boolean probing;
  private @Nullable SpriteData probed;
  private final double[] edges = new double[4];
  private int depth;

  /** The depth below which the code now drawing may not restore. */
  private int floor;

  public Painter(GpuResources gpu, Sampling sampling) {
    batch = gpu.batch;
    clipper = new Clipper(batch);
    this.gpu = gpu;
    this.sampling = sampling;
    textures = new TextureCache(gpu);
    quads = new QuadRenderer(batch, state);
    shapes = new ShapeRenderer(batch, state, sampling != Sampling.NEAREST);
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

  /** The one object of this type that the renderer keeps, such as its painter of text. */
  public <T> @Nullable T findAttachment(Class<T> type) {
    return type.cast(attachments.get(type));
  }

  /** Keeps an object for {@link #findAttachment}, and returns it. */
  public <T> T attach(Class<T> type, T attachment) {
    attachments.put(type, attachment);
    return attachment;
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
    quads.draw(texture, false, x, y, width, height, state.color(argb), how);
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
      quads.draw(textures.of(image), x, y, width, height, state.color(argb), or(how));
    }
  }

  /** Draws a sprite with its top left at the origin. */
  public void sprite(SpriteData sprite) {
    if (probing) {
      probed = sprite;
      return;
    }
    double width = sprite.width();
    double height = sprite.height();
    region(
        sprite.region(),
        sprite.flipX() ? width : 0,
        sprite.flipY() ? height : 0,
        sprite.flipX() ? -width : width,
        sprite.flipY() ? -height : height,
        sprite.tint());
  }

  /**
   * The sprite that a graphic would draw at this time, if any. The graphic must be a sprite, or an
   * animation of sprites. Nothing is drawn.
   */
  public @Nullable SpriteData spriteOf(Graphic graphic, double seconds) {
    double time = state.time;
    state.time = seconds;
    probed = null;
    probing = true;
    graphic.draw(this);
    probing = false;
    state.time = time;
    return probed;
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
      OffscreenImage surface,
      Consumer<Draw> paint,
      double x,
      double y,
      double width,
      double height,
      @Nullable Sampling how) {
    TextureGrid pages = refresh(surface, paint);
    prepare();
    quads.source(0, 0, surface.width(), surface.height());
    quads.draw(pages, x, y, width, height, state.color(Argb.WHITE), or(how));
  }

  /** The first half of {@link #surface}: paints the surface if it is out of date. */
  public TextureGrid refresh(OffscreenImage surface, Consumer<Draw> paint) {
    TextureGrid pages = textures.of(surface);
    long version = surface.version();
    if (pages.version != version) {
      for (int page = 0; page < pages.textures.length; page++) {
        RenderTarget target = pages.textures[page].asTarget(false);
        paintInto(
            target, -pages.left(page), -pages.top(page), surface.width(), surface.height(), paint);
      }
      pages.version = version;
    }
    return pages;
  }

  /** Fills a surface with what has been drawn from the top left of the clip on. */
  public void copyClipInto(OffscreenImage surface) {
    batch.flush();
    TextureGrid pages = textures.of(surface);
    for (int page = 0; page < pages.textures.length; page++) {
      Texture texture = pages.textures[page];
      gpu.device.copy(
          batch.call.target,
          state.clipLeft + pages.left(page),
          state.clipTop + pages.top(page),
          texture.width(),
          texture.height(),
          texture.handle());
    }
    pages.version = surface.version();
  }

  /** Clears the clip: to black where the target is opaque. Nothing may be waiting in the batch. */
  void clearClip() {
    RenderTarget target = batch.call.target;
    gpu.device.clear(
        target,
        state.clipLeft,
        state.clipTop,
        state.clipRight - state.clipLeft,
        state.clipBottom - state.clipTop,
        target.opaque() ? Color.BLACK.toArgb() : 0);
  }

  @Override
  public Affine transformOf(Entity entity) {
    if (scene == null) {
      throw new IllegalStateException(
          "Where "
              + entity
              + " is drawn is known only from the start of its scene's drawing on."
              + " Ask in a draw hook or a draw system, and not in the engine's PreDraw.");
    }
    // Whatever is drawn at a scale of 0 does not show, so any answer will do.
    return state.determinant() == 0
        ? Affine.IDENTITY
        : scene.deviceTransformOf(entity).then(state.transform().inverse());
  }

  @Override
  public void save() {
    if (depth == saved.length) {
      saved = Arrays.copyOf(saved, depth + 1);
      saved[depth] = new DrawState();
    }
    saved[depth++].copy(state);
  }

  @Override
  public void restore() {
    if (depth == floor) {
      throw new IllegalStateException("restore() was called without a save() to match it.");
    }
    state.copy(saved[--depth]);
  }

  /** Saves before other code draws. Hand the result to {@link #close}. */
  public int open() {
    save();
    int outerFloor = floor;
    floor = depth;
    return outerFloor;
  }

  /** Returns to the state before {@link #open}, whatever the other code left unrestored. */
  public void close(int outerFloor) {
    depth = floor;
    floor = outerFloor;
    restore();
  }

  /** Takes over a state, and forgets the saves that were left unrestored since {@link #open}. */
  public void rewind(DrawState to) {
    depth = floor;
    state.copy(to);
  }

  @Override
  public void translate(double x, double y) {
    state.translate(x, y);
  }

  @Override
  public void rotate(double radians) {
    if (radians != 0) {
      double cos = FastTrig.cos(radians);
      double sin = FastTrig.sin(radians);
      state.concat(cos, sin, -sin, cos, 0, 0);
    }
  }

  @Override
  public void scale(double x, double y) {
    state.concat(x, 0, 0, y, 0, 0);
  }

  @Override
  public void transform(Affine by) {
    state.concat(by.a(), by.b(), by.c(), by.d(), by.tx(), by.ty());
  }

  /** Replaces the transform to device pixels; (1, 0, 0, 1, 0, 0) draws in those. */
  public void setTransform(double a, double b, double c, double d, double tx, double ty) {
    state.place(a, b, c, d, tx, ty);
  }

  @Override
  public void clip(Rect area) {
    clipper.clip(state, area);
  }

  @Override
  public void fade(double opacity) {
    state.opacity *= Arguments.inRange("opacity", opacity, 0, 1);
  }

  @Override
  public void tint(Color color) {
    tint(color.toArgb());
  }

  /** As {@link #tint(Color)}, without garbage. */
  public void tint(int argb) {
    state.tint = Argb.times(state.tint, argb);
  }

  /** Sets the {@link #time} by which animations choose their frame. */
  public void setTime(double seconds) {
    state.time = seconds;
  }

  @Override
  public void setBlendMode(BlendMode mode) {
    state.setStyle(Objects.requireNonNull(mode, "mode"), state.effects, state.material);
  }

  /**
   * Has {@link BlendMode#ADD} apply the present opacity to the clamped sum, as the layers of an
   * editor do, and not to what is added. That needs a copy of the target, so sprites go without.
   */
  public void fadeSums() {
    state.setFadesSum(state.blend == BlendMode.ADD && state.opacity < 1);
  }

  @Override
  public double time() {
    return state.time;
  }

  @Override
  public Rect visibleArea() {
    double[] area = new double[4];
    state.visibleArea(area);
    return new Rect(area[0], area[1], area[2] - area[0], area[3] - area[1]);
  }

  /** Writes the left, top, right and bottom of {@link #visibleArea()}, without garbage. */
  public void visibleArea(double[] out) {
    state.visibleArea(out);
  }

  /** As {@link #visibleArea(double[])}, in an array that holds until the next call. */
  public double[] visibleEdges() {
    state.visibleArea(edges);
    return edges;
  }

  /** Whether any of this local rectangle may show. */
  public boolean shows(double x, double y, double width, double height) {
    return state.shows(x, y, width, height);
  }

  /** The opacity that applies, the ancestors' included. */
  public double opacity() {
    return state.opacity;
  }

  /** Of the transform to device pixels, named as in {@link Affine}. */
  public double a() {
    return state.a;
  }

  /** See {@link #a}. */
  public double b() {
    return state.b;
  }

  /** See {@link #a}. */
  public double c() {
    return state.c;
  }

  /** See {@link #a}. */
  public double d() {
    return state.d;
  }

  /** See {@link #a}. */
  public double tx() {
    return state.tx;
  }

  /** See {@link #a}. */
  public double ty() {
    return state.ty;
  }

  /** Forgets all saves, also those that a failed frame left. */
  public void unwind() {
    depth = 0;
    floor = 0;
    state.endEdge = 0;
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
    if (state.material == null && state.isLevel()) {
      prepare();
      quads.fill(textures.of(white), x, y, width, height, state.color(color.toArgb()));
    } else if (state.isUpright() || sampling == Sampling.NEAREST || state.material != null) {
      quad(white, 0, 0, 1, 1, x, y, width, height, color.toArgb(), Sampling.NEAREST);
    } else if (!fillTurnedRect(x, y, width, height, color)) {
      ink(color).fillBox(x, y, width, height, 0, 0);
    }
  }

  /** Fills a turned rectangle of moderate size with one quad, and says whether it could. */
  private boolean fillTurnedRect(double x, double y, double width, double height, Color color) {
    double across = width * Math.sqrt(state.a * state.a + state.b * state.b);
    double down = height * Math.sqrt(state.c * state.c + state.d * state.d);
    boolean skewed = Math.abs(state.a * state.c + state.b * state.d) > 1e-9;
    if (skewed || across < 1 || down < 1 || across > LARGEST_FRAMED || down > LARGEST_FRAMED) {
      return false;
    }
    // Half a device pixel, as a share of each side.
    double marginX = 0.5 / across;
    double marginY = 0.5 / down;
    prepare();
    quads.source(1 - marginX, 1 - marginY, 1 + 2 * marginX, 1 + 2 * marginY);
    quads.draw(
        textures.unshared(framedWhite),
        x - width * marginX,
        y - height * marginY,
        width * (1 + 2 * marginX),
        height * (1 + 2 * marginY),
        state.color(color.toArgb()),
        Sampling.PIXEL_ART);
    return true;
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
  public ShapeRenderer ink(Color color) {
    prepare();
    shapes.use(textures.unshared(white).textures[0], state.color(color.toArgb()), null);
    return shapes;
  }

  /** The shape drawer, set to paint with a gradient. */
  public ShapeRenderer ink(Gradient gradient) {
    prepare();
    shapes.use(textures.unshared(gradient.image()).textures[0], state.color(Argb.WHITE), gradient);
    return shapes;
  }

  /** Clears a square of a texture and paints it afresh, in pixels from the square's top left. */
  public void paintInto(Texture texture, int left, int top, int side, Consumer<Draw> paint) {
    paintInto(texture.asTarget(false), left, top, side, side, paint);
  }

  /** Whether no more than this many entities of the world being drawn have a z in this range. */
  public boolean drawsOnly(int entities, double fromZ, double toZ) {
    return scene != null && scene.holdsAtMost(entities, fromZ, toZ);
  }

  /** Clears and paints the part that a target holds of a view whose top left is given. */
  public void paintInto(
      RenderTarget target, int left, int top, int width, int height, Consumer<Draw> paint) {
    RenderTarget outer = batch.call.target;
    int depth = open();
    try {
      batch.useTarget(target);
      state.reset(target, left, top, width, height);
      clearClip();
      paint.accept(this);
    } finally {
      close(depth);
      batch.useTarget(outer);
    }
  }

  /** Brings the batch in line with the state, before something is added to it. */
  public void prepare() {
    ShaderMaterial material = state.material;
    if (prepared != state.revision) {
      prepared = state.revision;
      clipper.apply(state);
      batch.use(state.blend, state.fadesSum, state.effects, material);
    }
    if (material != null) {
      uploadImagesOf(material);
    }
  }

  private void uploadImagesOf(ShaderMaterial material) {
    List<ShaderMaterial.Uniform> uniforms = material.uniforms();
    for (int i = 0; i < uniforms.size(); i++) {
      ShaderMaterial.Uniform uniform = uniforms.get(i);
      if (uniform.image != null) {
        uniform.texture = whole(uniform.image, material).handle();
      }
    }
  }

  public Sampling or(@Nullable Sampling chosen) {
    return chosen == null ? sampling : chosen;
  }

  private Texture whole(Image image, ShaderMaterial material) {
    Texture[] grid = textures.unshared(image).textures;
    if (grid.length > 1) {
      throw Arguments.refused(
          "Material \"%s\" was given %s, but this GPU's textures reach only %s pixels a side."
              .formatted(material.name(), image, maxTextureSize()));
    }
    return grid[0];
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
