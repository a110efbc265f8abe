package dev.inlay.camera.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.paint.QuadRenderer;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.graphics.internal.scene.Viewpoint;
import dev.inlay.graphics.internal.scene.WorldPose;

/**
 * Turns a camera's exact pose into what a frame draws: an offset on whole pixels, and the places of
 * the entities that the camera follows. {@link RoundedAxis} has the arithmetic.
 */
final class PixelRounding {
  private final SceneCamera camera;
  private final FollowTracker tracker;
  private final RenderWorld world;
  private final RoundedAxis across = new RoundedAxis();
  private final RoundedAxis down = new RoundedAxis();
  private Affine exact = Affine.IDENTITY;

  PixelRounding(SceneCamera camera, FollowTracker tracker, RenderWorld world) {
    this.camera = camera;
    this.tracker = tracker;
    this.world = world;
  }

  /**
   * Chooses the grid: screen pixels if the camera snaps and they are whole device pixels, and
   * otherwise device pixels.
   *
   * @param screen the screen coordinates that the device's pixels cover
   * @param pixels the same rectangle in those pixels
   */
  void setGrid(Rect screen, Rect pixels) {
    double scaleX = pixels.width() / screen.width();
    double scaleY = pixels.height() / screen.height();
    boolean snap = camera.isPixelSnap();
    boolean coarse = snap && QuadRenderer.isWhole(scaleX) && QuadRenderer.isWhole(scaleY);
    across.setGrid(coarse ? 0 : screen.x(), coarse ? 1 : scaleX, snap);
    down.setGrid(coarse ? 0 : screen.y(), coarse ? 1 : scaleY, snap);
  }

  /**
   * Sets a viewpoint's transform and followed poses for its fraction of the step.
   *
   * @param area what the camera fills, in screen coordinates
   * @param smooth whether the renderer leaves sprites and tiles between pixels
   */
  void aim(Viewpoint out, Rect area, boolean smooth) {
    Affine before = exact;
    exact = camera.steadyViewAt(out.fraction);
    if (exact.a() != before.a() || exact.b() != before.b()) {
      across.forget();
      down.forget();
    }
    boolean slanted = Math.abs(exact.a() * exact.b()) > 1e-9;
    out.snapsToPixels = camera.isPixelSnap() || !(smooth || slanted);
    out.followed.clear();
    if (!out.snapsToPixels) {
      out.view = camera.viewAt(out.fraction);
      return;
    }
    double followedX = 0;
    double followedY = 0;
    Entity alongX = tracker.alongX();
    Entity alongY = tracker.alongY();
    if (alongX != null && alongY != null) {
      double x = world.poseAt(alongX, out.fraction).x;
      double y = world.poseAt(alongY, out.fraction).y;
      followedX = exact.a() * x + exact.c() * y;
      followedY = exact.b() * x + exact.d() * y;
      double roundX = across.distance(followedX);
      double roundY = down.distance(followedY);
      double det = exact.determinant();
      out.followed.x.set(
          alongX, x, (exact.d() * roundX - exact.c() * roundY) / det, motion(alongX, true));
      out.followed.y.set(
          alongY, y, (exact.a() * roundY - exact.b() * roundX) / det, motion(alongY, false));
    }
    out.view = rounded(area, followedX, followedY);
  }

  private Affine rounded(Rect area, double followedX, double followedY) {
    double tx = exact.tx();
    double ty = exact.ty();
    double zoom = exact.a();
    // Rounding must not bring into view what lies beyond the bounds.
    Rect bounds = exact.b() == 0 ? camera.bounds().orElse(null) : null;
    double far = Double.POSITIVE_INFINITY;
    double leastX = bounds == null ? -far : Math.min(tx, area.right() - zoom * bounds.right());
    double mostX = bounds == null ? far : Math.max(tx, area.x() - zoom * bounds.x());
    double leastY = bounds == null ? -far : Math.min(ty, area.bottom() - zoom * bounds.bottom());
    double mostY = bounds == null ? far : Math.max(ty, area.y() - zoom * bounds.y());
    Vec shake = camera.shakeOffset();
    return new Affine(
        exact.a(),
        exact.b(),
        exact.c(),
        exact.d(),
        across.offset(tx, followedX, leastX, mostX) + across.distance(shake.x()),
        down.offset(ty, followedY, leastY, mostY) + down.distance(shake.y()));
  }

  private double motion(Entity entity, boolean sideways) {
    WorldPose pose = world.poseAt(entity, 0);
    double start = sideways ? pose.x : pose.y;
    pose = world.poseAt(entity, 1);
    return (sideways ? pose.x : pose.y) - start;
  }
}
