package dev.inlay.internal;

import dev.inlay.Scene;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphics;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.Text;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import dev.inlay.input.Input;
import dev.inlay.input.Key;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Joint;
import dev.inlay.physics.internal.Outlines;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Draws what a frame costs, and where the bounds, colliders and joints are, on top of the game. */
public final class DebugOverlay {
  static final Color BOUNDS = Color.rgb(0x40c0ff);
  static final Color SOLID = Color.rgb(0x40ff60);
  static final Color ONE_WAY = Color.rgb(0xff9020);
  static final Color SENSOR = Color.rgb(0xffff40);

  static final Color JOINT = Color.rgb(0xff50e0);

  private static final Color JOINT_ARM = Color.argb(0x80ff50e0);
  private static final Color PANEL = Color.argb(0xc0000000);
  private static final double MARGIN = 3;

  /** The figures are means over this long, so that they stand still enough to be read. */
  private static final long SAMPLE_NANOS = 500_000_000;

  /** The overlay's own pixels grow by one for each this many that the picture is wide. */
  private static final double COLUMNS = 600;

  public boolean shown;
  private int frames;
  private long elapsedNanos;
  private long workNanos;
  private long worstNanos;
  private double frameRate;
  private double frameMillis;
  private double worstMillis;

  /** Has a key, if there is one, show and hide the overlay. */
  void toggleOn(Input input, @Nullable Key key) {
    input.on(Key.Pressed.class, pressed -> shown ^= pressed.key() == key);
  }

  /**
   * Counts a frame.
   *
   * @param elapsed the time since the frame before
   * @param work the time that this one took, without waiting for the monitor
   */
  void count(long elapsed, long work) {
    frames++;
    elapsedNanos += elapsed;
    workNanos += work;
    worstNanos = Math.max(worstNanos, work);
    if (elapsedNanos >= SAMPLE_NANOS) {
      frameRate = frames * 1e9 / elapsedNanos;
      frameMillis = workNanos / 1e6 / frames;
      worstMillis = worstNanos / 1e6;
      frames = 0;
      elapsedNanos = 0;
      workNanos = 0;
      worstNanos = 0;
    }
  }

  /** Call it last in a frame, whose draw calls so far are the ones it shows. */
  void draw(Renderer renderer, Screen screen, @Nullable Scene scene, double fraction) {
    if (!shown) {
      return;
    }
    String figures = figures(renderer.statsSoFar(), scene == null ? 0 : scene.world().size());
    double pixel = Math.max(1, Math.floor(screen.viewport().width() / COLUMNS)) / screen.scale();
    Draw draw = renderer.screen();
    Rect area = screen.visibleArea();
    if (scene != null) {
      Pen pen = new Pen(draw, area, pixel);
      Affine view = SceneRuntime.of(scene).camera.viewAt(fraction);
      drawBounds(scene, view, pen);
      scene
          .world()
          .service(Outlines.class)
          .visit(
              view.inverse().boundsOf(area),
              (owner, points, sensor, oneWay) ->
                  pen.loop(
                      points, viewOf(owner, view), sensor ? SENSOR : oneWay ? ONE_WAY : SOLID));
      drawJoints(scene, view, pen);
    }
    Text text = Text.of(figures, TextStyle.of(Font.pixel()));
    draw.translate(area.x(), area.y());
    draw.scale(pixel, pixel);
    draw.fillRect(0, 0, text.bounds().width() + 2 * MARGIN, text.bounds().height() + MARGIN, PANEL);
    draw.graphic(text, MARGIN, 1);
  }

  String figures(Renderer.Stats drawn, int entities) {
    return String.format(
        Locale.ROOT,
        "%.0f fps\n%.1f ms, worst %.1f\nDraw calls: %d\nEntities: %d, drawn %d",
        frameRate,
        frameMillis,
        worstMillis,
        drawn.drawCalls(),
        entities,
        drawn.entitiesDrawn());
  }

  private static void drawBounds(Scene scene, Affine view, Pen pen) {
    for (Entity entity : SceneRuntime.of(scene).renderWorld.drawOrder()) {
      Graphics graphics = entity.component(Graphics.class);
      if (graphics.isVisible()) {
        Affine toScreen = entity.transform().toWorld().then(viewOf(entity, view));
        graphics.bounds().ifPresent(bounds -> pen.loop(bounds.corners(), toScreen, BOUNDS));
      }
    }
  }

  private static void drawJoints(Scene scene, Affine view, Pen pen) {
    for (Joint joint : scene.physics().joints().all()) {
      Vec a = view.apply(joint.anchorA());
      Vec b = view.apply(joint.anchorB());
      if (joint.bodyA() != joint.bodyB()) {
        drawArm(joint.bodyA(), a, view, pen);
      }
      drawArm(joint.bodyB(), b, view, pen);
      pen.line(a, b, JOINT);
      pen.mark(a, JOINT);
      pen.mark(b, JOINT);
    }
  }

  /** A support may be a whole map, whose middle says nothing about the joint. */
  private static void drawArm(Body body, Vec anchor, Affine view, Pen pen) {
    if (body.type() == BodyType.ACTIVE) {
      pen.line(view.apply(body.bounds().center()), anchor, JOINT_ARM);
    }
  }

  private static Affine viewOf(Entity entity, Affine camera) {
    return entity.transform().isScreenSpace() ? Affine.IDENTITY : camera;
  }

  /** Draws in screen coordinates, so that a line is as thin at any zoom. */
  private record Pen(Draw draw, Rect area, double width) {
    void loop(List<Vec> points, Affine toScreen, Color color) {
      List<Vec> corners = points.stream().map(toScreen::apply).map(this::onPixels).toList();
      if (Rect.around(corners).grown(width).overlaps(area)) {
        Vec from = corners.get(corners.size() - 1);
        for (Vec to : corners) {
          draw.line(from.x(), from.y(), to.x(), to.y(), color, width);
          from = to;
        }
      }
    }

    void line(Vec start, Vec end, Color color) {
      Vec from = onPixels(start);
      Vec to = onPixels(end);
      draw.line(from.x(), from.y(), to.x(), to.y(), color, width);
    }

    /** A square of five pixels around a point. */
    void mark(Vec point, Color color) {
      Vec middle = onPixels(point);
      draw.fillRect(
          middle.x() - 2.5 * width, middle.y() - 2.5 * width, 5 * width, 5 * width, color);
    }

    /** A line through the middles of pixels is sharp. */
    private Vec onPixels(Vec point) {
      return Vec.of(
          (Math.rint(point.x() / width) + 0.5) * width,
          (Math.rint(point.y() / width) + 0.5) * width);
    }
  }
}
