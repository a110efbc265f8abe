package dev.inlay.graphics.internal.paint;

import dev.inlay.graphics.Effect;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.device.RenderTarget;
import dev.inlay.graphics.internal.material.ShaderMaterial;
import dev.inlay.image.BlendMode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that saving and restoring covers. The transform leads to device pixels. */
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

  public void copy(DrawState other) {
    place(other.a, other.b, other.c, other.d, other.tx, other.ty);
    tint = other.tint;
    opacity = other.opacity;
    time = other.time;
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
    clipLeft = (int) Math.max(0, Math.round(left));
    clipTop = (int) Math.max(0, Math.round(top));
    clipRight = (int) Math.min(target.width(), Math.round(left + width));
    clipBottom = (int) Math.min(target.height(), Math.round(top + height));
    firstEdge = endEdge;
    centerX = left + width / 2;
    centerY = top + height / 2;
    viewWidth = width;
    viewHeight = height;
    originX = centerX;
    originY = centerY;
  }

  public void place(double newA, double newB, double newC, double newD, double newX, double newY) {
    a = newA;
    b = newB;
    c = newC;
    d = newD;
    tx = newX;
    ty = newY;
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
