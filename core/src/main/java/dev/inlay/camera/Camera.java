package dev.inlay.camera;

import dev.inlay.ecs.Entity;
import dev.inlay.event.EventSource;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.time.Easing;
import java.time.Duration;
import java.util.Optional;

/**
 * A view of the world. Its position is the point in the middle of the screen, and it starts where
 * world and screen coordinates agree, or on a screen that crops, over the middle of the resolution.
 *
 * <p>Each step applies the velocity, then an eased move or else the strategies in the order added,
 * then the bounds. A shake moves only the picture.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Camera extends EventSource {
  /** An eased move has arrived. One that was replaced never does. */
  record Arrived(Vec position) {}

  /** An eased zoom has arrived. One that was replaced never does. */
  record Zoomed(double zoom) {}

  /** The position's x. */
  double x();

  /** The position's y. */
  double y();

  /** The point of the world in the middle of the screen. */
  Vec position();

  /** Moves the camera. */
  void setPosition(Vec position);

  /** Moves the camera. */
  void setPosition(double x, double y);

  /** Screen pixels for each world pixel. */
  double zoom();

  /** Zooms in, above 1, or out. */
  void setZoom(double zoom);

  /** The camera's clockwise angle; the world appears turned the other way. */
  double rotation();

  /** Turns the camera to this angle. */
  void setRotation(double radians);

  /** The camera's own drift, in pixels a second. */
  Vec velocity();

  /** Makes the camera drift, as in a level that scrolls by itself. The scene's pause holds it. */
  void setVelocity(Vec velocity);

  /** Whether the picture's offset is kept to whole screen pixels. */
  boolean isPixelSnap();

  /**
   * Keeps the picture's offset, and what the camera follows, to whole screen pixels. It is off by
   * default, and they are then kept to the window's own pixels, as they also are where a screen
   * pixel is not a whole number of those.
   */
  void setPixelSnap(boolean pixelSnap);

  /** The part of the world that the view stays within, if any. */
  Optional<Rect> bounds();

  /** Keeps the view inside an area; along an axis where the area is too small, centred on it. */
  void setBounds(Rect area);

  /** Lets the view go anywhere. */
  void clearBounds();

  /** Keeps the target in the middle, in place of all strategies. */
  void follow(Entity target);

  /** Adds a strategy after those there are. */
  void addStrategy(CameraStrategy strategy);

  /** Removes a strategy. */
  void removeStrategy(CameraStrategy strategy);

  /** Removes all strategies. The bounds stay. */
  void clearStrategies();

  /** Starts an eased move in place of any other. Strategies wait until it has {@link Arrived}. */
  void moveTo(Vec target, Duration duration, Easing easing);

  /** Starts an eased zoom in place of any other. Equal times zoom by equal factors. */
  void zoomTo(double target, Duration duration, Easing easing);

  /** Shakes the picture by up to this many screen pixels each way, dying down over the duration. */
  void shake(double pixels, Duration duration);

  /** The smallest upright part of the world that holds all that the screen shows. */
  Rect visibleArea();

  /** The point of the world that shows at this point of the screen. */
  Vec toWorld(Vec screenPoint);

  /**
   * The point of the screen at which this point of the world shows after the latest step, shake
   * aside. For where a frame draws it, see {@link View#drawnTransform}.
   */
  Vec toScreen(Vec worldPoint);
}
