package dev.inlay.graphics.internal.paint;

import dev.inlay.geom.Affine;
import dev.inlay.graphics.Effect;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.device.RenderTarget;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.image.BlendMode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that saving and restoring covers. The transform leads to device pixels.
 *
 * <p>The transform, tint, opacity and time may be assigned freely. The other fields seldom change,
 * and only through methods, which start a new {@link #revision}. Copying a state skips those fields
 * where the revisions are equal, and that makes saving cheap enough to do for every entity.
 */
public final class DrawState {
  public double a = 1;
  public double b;
  public double c;
  public double d = 1;
  public double tx;
  public double ty;
  public int tint = Argb.WHITE;
  public double opacity = 1;
  public double time;
  public BlendMode blend = BlendMode.NORMAL;
  public boolean fadesSum;
  public List<Effect> effects = List.of();
  public @Nullable ShaderMaterial material;
  public int clipLeft;
  public int clipTop;
  public int clipRight;
  public int clipBottom;

  /** The run of {@link Clipper}'s slanted edges that applies. */
  public int firstEdge;

  public int endEdge;

  /** The middle and the size of the whole view in device pixels, whatever is clipped. */
  public double centerX;

  public double centerY;
  public double viewWidth;
  public double viewHeight;

  /** Where the origin of the world lies, in device pixels. */
  public double originX;

  public double originY;

  /** Whether the camera's offset is kept to whole device pixels, so that parallax must be too. */
  public boolean snapsToPixels;

  long revision;
  private long lastRevision;

  /** Takes over a state that is a copy of the same original as this one. */
  public void copy(DrawState other) {
    placeAs(other);
    tint = other.tint;
    opacity = other.opacity;
    time = other.time;
    if (revision != other.revision) {
      copySeldomChanged(other);
    }
  }

  private void copySeldomChanged(DrawState other) {
    revision = other.revision;
    snapsToPixels = other.snapsToPixels;
    blend = other.blend;
    fadesSum = other.fadesSum;
    effects = other.effects;
    material = other.material;
    clipLeft = other.clipLeft;
    clipTop = other.clipTop;
    clipRight = other.clipRight;
    clipBottom = other.clipBottom;
    firstEdge = other.firstEdge;
    endEdge = other.endEdge;
    centerX = other.centerX;
    centerY = other.centerY;
    viewWidth = other.viewWidth;
    viewHeight = other.viewHeight;
    originX = other.originX;
    originY = other.originY;
  }

  /** Starts afresh on a view that covers this rectangle of a target, and may reach beyond it. */
  public void reset(RenderTarget target, double left, double top, double width, double height) {
    place(1, 0, 0, 1, left, top);
    tint = Argb.WHITE;
    opacity = 1;
    blend = BlendMode.NORMAL;
    fadesSum = false;
    effects = List.of();
    material = null;
    clipLeft = 0;
    clipTop = 0;
    clipRight = target.width();
    clipBottom = target.height();
    firstEdge = endEdge;
    snapsToPixels = false;
    narrowView(left, top, width, height);
  }

  /** Makes this rectangle of device pixels the whole view, and clips to it. */
  public void narrowView(double left, double top, double width, double height) {
    clipLeft = (int) Math.max(clipLeft, Math.round(left));
    clipTop = (int) Math.max(clipTop, Math.round(top));
    clipRight = (int) Math.min(clipRight, Math.round(left + width));
    clipBottom = (int) Math.min(clipBottom, Math.round(top + height));
    centerX = left + width / 2;
    centerY = top + height / 2;
    viewWidth = width;
    viewHeight = height;
    originX = centerX;
    originY = centerY;
    revise();
  }

  /** Goes from screen coordinates to those of a world that is seen through this view. */
  public void lookThrough(Affine view, boolean snapped) {
    concat(view.a(), view.b(), view.c(), view.d(), view.tx(), view.ty());
    originX = tx;
    originY = ty;
    snapsToPixels = snapped;
    revise();
  }

  /** Sets how what follows is shaded and blended. */
  public void setStyle(
      BlendMode newBlend, List<Effect> newEffects, @Nullable ShaderMaterial newMaterial) {
    if (blend != newBlend
        || material != newMaterial
        || !(effects.isEmpty() && newEffects.isEmpty())) {
      blend = newBlend;
      effects = newEffects;
      material = newMaterial;
      revise();
    }
  }

  void setFadesSum(boolean fades) {
    if (fadesSum != fades) {
      fadesSum = fades;
      revise();
    }
  }

  void revise() {
    revision = ++lastRevision;
  }

  /** Moves the origin. */
  public void translate(double x, double y) {
    place(a, b, c, d, deviceX(x, y), deviceY(x, y));
  }

  /**
   * Moves the origin as parallax asks. Where the camera keeps to whole pixels this does too, so
   * that the things on one layer keep their distance.
   */
  public void scroll(double x, double y) {
    double dx = a * x + c * y;
    double dy = b * x + d * y;
    tx += snapsToPixels ? QuadRenderer.snapped(dx) : dx;
    ty += snapsToPixels ? QuadRenderer.snapped(dy) : dy;
  }

  /** The x of the middle of the view, in local coordinates. */
  public double viewCenterX() {
    return localX(centerX, centerY);
  }

  /** The y of the middle of the view, in local coordinates. */
  public double viewCenterY() {
    return localY(centerX, centerY);
  }

  /** How far right of the world's origin the camera is, measured in local coordinates. */
  public double cameraX() {
    return viewCenterX() - localX(originX, originY);
  }

  /** How far below the world's origin the camera is, measured in local coordinates. */
  public double cameraY() {
    return viewCenterY() - localY(originX, originY);
  }

  /** The width of the upright local rectangle that holds the whole view. */
  public double viewSpanX() {
    return (Math.abs(d) * viewWidth + Math.abs(c) * viewHeight) / Math.abs(determinant());
  }

  /** The height of that rectangle. */
  public double viewSpanY() {
    return (Math.abs(b) * viewWidth + Math.abs(a) * viewHeight) / Math.abs(determinant());
  }

  /** The transform as a value. */
  public Affine transform() {
    return new Affine(a, b, c, d, tx, ty);
  }

  /** Whether x runs along x and y along y, as they do unless something is turned. */
  boolean isLevel() {
    return Math.abs(b) + Math.abs(c) <= 1e-9 * (Math.abs(a) + Math.abs(d));
  }

  public void place(double newA, double newB, double newC, double newD, double newX, double newY) {
    a = newA;
    b = newB;
    c = newC;
    d = newD;
    tx = newX;
    ty = newY;
  }

  /** Takes over another state's transform. */
  public void placeAs(DrawState other) {
    place(other.a, other.b, other.c, other.d, other.tx, other.ty);
  }

  /** Applies another transform before this one. */
  public void concat(double e, double f, double g, double h, double x, double y) {
    place(a * e + c * f, b * e + d * f, a * g + c * h, b * g + d * h, deviceX(x, y), deviceY(x, y));
  }

  public double deviceX(double x, double y) {
    return a * x + c * y + tx;
  }

  public double deviceY(double x, double y) {
    return b * x + d * y + ty;
  }

  public double determinant() {
    return a * d - b * c;
  }

  public double localX(double x, double y) {
    return (d * (x - tx) - c * (y - ty)) / determinant();
  }

  public double localY(double x, double y) {
    return (a * (y - ty) - b * (x - tx)) / determinant();
  }

  /** Whether edges along the axes stay along the axes. */
  public boolean isUpright() {
    double noise = 1e-9 * (Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d));
    return Math.abs(b) + Math.abs(c) <= noise || Math.abs(a) + Math.abs(d) <= noise;
  }

  /** Whether any of a local rectangle, or of the pixel around it, may be inside the clip. */
  public boolean shows(double x, double y, double width, double height) {
    double middleX = deviceX(x + width / 2, y + height / 2);
    double middleY = deviceY(x + width / 2, y + height / 2);
    double reachX = (Math.abs(a * width) + Math.abs(c * height)) / 2 + 1;
    double reachY = (Math.abs(b * width) + Math.abs(d * height)) / 2 + 1;
    return middleX + reachX > clipLeft
        && middleX - reachX < clipRight
        && middleY + reachY > clipTop
        && middleY - reachY < clipBottom;
  }

  /** Whether the rectangle between two corners, in device pixels, reaches into the clip. */
  public boolean overlapsClip(double x0, double y0, double x1, double y1) {
    return (x1 > clipLeft || x0 > clipLeft)
        && (x0 < clipRight || x1 < clipRight)
        && (y1 > clipTop || y0 > clipTop)
        && (y0 < clipBottom || y1 < clipBottom);
  }

  /** Writes left, top, right and bottom of the local rectangle that holds the clip. */
  public void visibleArea(double[] out) {
    double det = Math.abs(determinant());
    double width = clipRight - clipLeft;
    double height = clipBottom - clipTop;
    if (det == 0 || width <= 0 || height <= 0) {
      Arrays.fill(out, 0, 4, 0);
      return;
    }
    double x = localX(clipLeft + width / 2, clipTop + height / 2);
    double y = localY(clipLeft + width / 2, clipTop + height / 2);
    double reachX = (Math.abs(d) * width + Math.abs(c) * height) / (2 * det);
    double reachY = (Math.abs(b) * width + Math.abs(a) * height) / (2 * det);
    out[0] = x - reachX;
    out[1] = y - reachY;
    out[2] = x + reachX;
    out[3] = y + reachY;
  }

  public int color(int argb) {
    return Argb.faded(Argb.times(argb, tint), opacity);
  }
}
