package dev.inlay.camera.internal;

import dev.inlay.camera.Camera;
import dev.inlay.camera.CameraStrategy;
import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.event.Emitter;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.time.Easing;
import dev.inlay.time.SeededRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A camera as its scene steps and draws it. */
public final class SceneCamera implements Camera {

  private final Emitter events = new Emitter();
  private final Supplier<Rect> screenArea;
  private final Supplier<Vec> start;
  private final BooleanSupplier paused;
  private final List<CameraStrategy> strategies = new ArrayList<>();

  // Its own source, so that a shake does not disturb the game's sequence of random numbers.
  private final SeededRandom tremor = new SeededRandom(0);

  private final Pose now = new Pose();
  private final Pose afterStep = new Pose();
  private final Pose beforeStep = new Pose();
  private boolean placed;
  private boolean stepped;
  private boolean interrupted;
  private Vec velocity = Vec.ZERO;
  private Vec shakeOffset = Vec.ZERO;
  private boolean pixelSnap;
  private @Nullable Rect bounds;
  private @Nullable CameraTween move;
  private @Nullable CameraTween zooming;
  private @Nullable CameraTween shaking;

  /** A camera for a screen that shows this area, in screen coordinates. */
  public SceneCamera(Supplier<Rect> screenArea) {
    this(screenArea, () -> screenArea.get().center(), () -> false);
  }

  /** A camera that looks at this point until it is first moved, and does not drift while paused. */
  public SceneCamera(Supplier<Rect> screenArea, Supplier<Vec> start, BooleanSupplier paused) {
    this.paused = paused;
    this.screenArea = screenArea;
    this.start = start;
  }

  @Override
  public Emitter events() {
    return events;
  }

  @Override
  public double x() {
    return placed ? now.x : start.get().x();
  }

  @Override
  public double y() {
    return placed ? now.y : start.get().y();
  }

  @Override
  public Vec position() {
    return Vec.of(x(), y());
  }

  @Override
  public void setPosition(Vec position) {
    setPosition(position.x(), position.y());
  }

  @Override
  public void setPosition(double x, double y) {
    interrupted |= !placed || x != now.x || y != now.y;
    place(x, y);
  }

  private void place(double x, double y) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw Arguments.invalid("camera's position", "finite", Vec.of(x, y));
    }
    placed = true;
    now.x = x;
    now.y = y;
  }

  @Override
  public double zoom() {
    return now.zoom;
  }

  @Override
  public void setZoom(double zoom) {
    now.zoom = Arguments.positive("zoom", zoom);
  }

  @Override
  public double rotation() {
    return now.rotation;
  }

  @Override
  public void setRotation(double radians) {
    Arguments.finite("camera's rotation", radians);
    now.rotation = radians;
  }

  @Override
  public Vec velocity() {
    return velocity;
  }

  @Override
  public void setVelocity(Vec velocity) {
    if (!velocity.isFinite()) {
      throw Arguments.invalid("camera's velocity", "finite", velocity);
    }
    this.velocity = velocity;
  }

  @Override
  public boolean isPixelSnap() {
    return pixelSnap;
  }

  @Override
  public void setPixelSnap(boolean pixelSnap) {
    this.pixelSnap = pixelSnap;
  }

  @Override
  public Optional<Rect> bounds() {
    return Optional.ofNullable(bounds);
  }

  @Override
  public void setBounds(Rect area) {
    bounds = area;
  }

  @Override
  public void clearBounds() {
    bounds = null;
  }

  @Override
  public void follow(Entity target) {
    clearStrategies();
    addStrategy(CameraStrategy.lock(target));
  }

  @Override
  public void addStrategy(CameraStrategy strategy) {
    strategies.add(strategy);
    interrupted = true;
  }

  @Override
  public void removeStrategy(CameraStrategy strategy) {
    strategies.remove(strategy);
  }

  @Override
  public void clearStrategies() {
    strategies.clear();
  }

  @Override
  public void moveTo(Vec target, Duration duration, Easing easing) {
    Vec from = position();
    interrupted = true;
    move =
        new CameraTween(duration, easing, t -> setPosition(t == 1 ? target : from.lerp(target, t)));
  }

  @Override
  public void zoomTo(double target, Duration duration, Easing easing) {
    double from = now.zoom;
    double factor = Arguments.positive("zoom", target) / from;
    zooming =
        new CameraTween(
            duration, easing, t -> setZoom(t == 1 ? target : from * StrictMath.pow(factor, t)));
  }

  @Override
  public void shake(double pixels, Duration duration) {
    Arguments.finite("camera's shake", pixels);
    shaking =
        new CameraTween(
            duration,
            Easing.LINEAR,
            t ->
                shakeOffset =
                    Vec.of(tremor.nextDouble(-1, 1), tremor.nextDouble(-1, 1))
                        .times(pixels * (1 - t)));
  }

  @Override
  public Rect visibleArea() {
    Rect screen = screenArea.get();
    double cos = now.rotation == 0 ? 1 : Math.abs(StrictMath.cos(now.rotation));
    double sin = now.rotation == 0 ? 0 : Math.abs(StrictMath.sin(now.rotation));
    double width = (screen.width() * cos + screen.height() * sin) / now.zoom;
    double height = (screen.width() * sin + screen.height() * cos) / now.zoom;
    return new Rect(x() - width / 2, y() - height / 2, width, height);
  }

  @Override
  public Vec toWorld(Vec screenPoint) {
    Vec fromMiddle = screenPoint.minus(screenArea.get().center());
    return fromMiddle.times(1 / now.zoom).rotated(now.rotation).plus(x(), y());
  }

  @Override
  public Vec toScreen(Vec worldPoint) {
    Vec fromMiddle = worldPoint.minus(position()).rotated(-now.rotation).times(now.zoom);
    return fromMiddle.plus(screenArea.get().center());
  }

  /**
   * The transform from world to screen at this fraction of the latest step, with the shake, and
   * before any rounding to pixels.
   */
  public Affine viewAt(double fraction) {
    return steadyViewAt(fraction).then(Affine.translation(shakeOffset.x(), shakeOffset.y()));
  }

  /** As {@link #viewAt}, without the shake. */
  Affine steadyViewAt(double fraction) {
    // What was set since the step shows at once; only the step's own change is interpolated.
    double back = 1 - fraction;
    double x = x() + (beforeStep.x - afterStep.x) * back;
    double y = y() + (beforeStep.y - afterStep.y) * back;
    double zoom = now.zoom * Math.pow(beforeStep.zoom / afterStep.zoom, back);
    double turned = Math.IEEEremainder(beforeStep.rotation - afterStep.rotation, 2 * Math.PI);
    double cos = Math.cos(now.rotation + turned * back) * zoom;
    double sin = Math.sin(now.rotation + turned * back) * zoom;
    Rect screen = screenArea.get();
    double tx = screen.x() + screen.width() / 2 - (x * cos + y * sin);
    double ty = screen.y() + screen.height() / 2 - (y * cos - x * sin);
    return new Affine(cos, -sin, sin, cos, tx, ty);
  }

  /** How far the shake moves the picture, in screen pixels. */
  Vec shakeOffset() {
    return shakeOffset;
  }

  /** How far the camera moved in the latest step; zero after a cut. */
  double stepX() {
    return afterStep.x - beforeStep.x;
  }

  /** As {@link #stepX}. */
  double stepY() {
    return afterStep.y - beforeStep.y;
  }

  /** Has the latest step drawn as a cut, unless an eased move is under way. */
  void cut() {
    if (move == null) {
      beforeStep.copy(afterStep);
    }
  }

  /** The target of the last built-in strategy that follows a living entity along this axis. */
  @Nullable Entity target(Following.Axes axis) {
    for (int i = strategies.size() - 1; i >= 0; i--) {
      if (strategies.get(i) instanceof Following following
          && (following.axes == axis || following.axes == Following.Axes.BOTH)
          && following.target.isAlive()) {
        return following.target;
      }
    }
    return null;
  }

  /** Whether any strategy is a game's own. */
  boolean hasOwnStrategy() {
    for (int i = 0; i < strategies.size(); i++) {
      if (!(strategies.get(i) instanceof Following)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the game has placed the camera, or added a strategy, since the strategies last ran. */
  public boolean wasInterrupted() {
    return interrupted;
  }

  /** Advances one step. A {@code dt} of 0 places the camera with a cut. */
  public void update(double dt) {
    if (!velocity.equals(Vec.ZERO) && !paused.getAsBoolean()) {
      place(x() + velocity.x() * dt, y() + velocity.y() * dt);
    }
    if (shaking != null && shaking.advance(dt)) {
      shaking = null;
    }
    if (zooming != null && zooming.advance(dt)) {
      zooming = null;
      emit(new Zoomed(now.zoom));
    }
    if (move == null) {
      for (int i = 0; i < strategies.size(); i++) {
        Vec next = strategies.get(i).place(this, dt);
        place(next.x(), next.y());
      }
      interrupted = false;
    } else if (move.advance(dt)) {
      move = null;
      emit(new Arrived(position()));
    }
    if (bounds != null) {
      keepWithin(bounds);
    }
    now.x = x();
    now.y = y();
    boolean cut = dt == 0 || !stepped || !placed || hasLeapt();
    beforeStep.copy(cut ? now : afterStep);
    afterStep.copy(now);
    stepped = true;
  }

  // Nothing travels half a screen in a step but a target that was put somewhere else.
  private boolean hasLeapt() {
    Rect screen = screenArea.get();
    return Math.abs(now.x - afterStep.x) * now.zoom > screen.width() / 2
        || Math.abs(now.y - afterStep.y) * now.zoom > screen.height() / 2;
  }

  private void keepWithin(Rect area) {
    Rect view = visibleArea();
    place(
        confine(x(), view.width(), area.x(), area.right()),
        confine(y(), view.height(), area.y(), area.bottom()));
  }

  private static double confine(double middle, double extent, double low, double high) {
    return extent >= high - low
        ? (low + high) / 2
        : Math.max(low + extent / 2, Math.min(high - extent / 2, middle));
  }

  private static final class Pose {
    double x;
    double y;
    double zoom = 1;
    double rotation;

    void copy(Pose other) {
      x = other.x;
      y = other.y;
      zoom = other.zoom;
      rotation = other.rotation;
    }
  }
}
