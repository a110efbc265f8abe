package dev.inlay.graphics.internal.paint;

import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.Batch;
import dev.inlay.graphics.internal.batch.Mesh;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.graphics.internal.device.DrawCall;
import dev.inlay.graphics.internal.device.QuadRecord;
import dev.inlay.graphics.internal.device.QuadRuns;
import dev.inlay.graphics.internal.texture.TextureGrid;

/**
 * Places textured rectangles on the grid of device pixels.
 *
 * <p>Where each texel covers whole pixels, the rectangle moves to the nearest pixel and is copied
 * exactly. Elsewhere pixel art keeps its texels square and blends only the pixel that an edge runs
 * through, so that no texel is a pixel wider in one frame than in the next.
 */
public final class QuadRenderer {
  /** GPUs place corners on a grid this fine. Rounding to it here keeps shared corners equal. */
  private static final double SUBPIXELS = 256;

  // Adding one of these and taking it off again rounds, and is cheaper than any other way. The sum
  // holds the number of pixels, or of subpixels, in its lowest bits.
  private static final double TO_PIXELS = 0x1.8p52;
  private static final double TO_SUBPIXELS = TO_PIXELS / SUBPIXELS;

  private final Batch batch;
  private final DrawState state;
  private double left;
  private double top;
  private double right;
  private double bottom;

  QuadRenderer(Batch batch, DrawState state) {
    this.batch = batch;
    this.state = state;
  }

  /** The pixel boundary nearest to a device coordinate; from exactly between two, the lower. */
  public static double snapped(double coordinate) {
    // Up to half a subpixel beyond the middle still counts as the middle.
    return whole(coordinate - (0.5 / SUBPIXELS + 1e-9));
  }

  /** The nearest whole number. */
  public static double whole(double pixels) {
    return (pixels + TO_PIXELS) - TO_PIXELS;
  }

  /** Whether a texel that is this many pixels long covers whole pixels. */
  public static boolean isWhole(double pixels) {
    double whole = Math.rint(pixels);
    return whole != 0 && Math.abs(pixels - whole) < 1e-6;
  }

  /**
   * A device coordinate on the GPU's grid. GPUs differ on who gets a pixel whose middle lies on an
   * edge, so no edge is left there.
   */
  public static float unsnapped(double coordinate) {
    double sum = coordinate + TO_SUBPIXELS;
    boolean onMiddle = (Double.doubleToRawLongBits(sum) & 255) == 128;
    return (float) (sum - (onMiddle ? TO_SUBPIXELS + 1 / SUBPIXELS : TO_SUBPIXELS));
  }

  private static float placed(double coordinate, boolean snap) {
    return snap ? (float) snapped(coordinate) : unsnapped(coordinate);
  }

  /** Chooses the texels that the next {@code draw} shows. */
  public void source(double x, double y, double width, double height) {
    left = x;
    top = y;
    right = x + width;
    bottom = y + height;
  }

  public void draw(
      TextureGrid pages,
      double x,
      double y,
      double width,
      double height,
      int color,
      Sampling sampling) {
    if (pages.textures.length == 1) {
      left += pages.offsetX;
      right += pages.offsetX;
      top += pages.offsetY;
      bottom += pages.offsetY;
      draw(pages.textures[0], pages.opaque, x, y, width, height, color, sampling);
      return;
    }
    double wholeLeft = left;
    double wholeTop = top;
    double wholeRight = right;
    double wholeBottom = bottom;
    double scaleX = width / (right - left);
    double scaleY = height / (bottom - top);
    for (int page = 0; page < pages.textures.length; page++) {
      // Smooth pieces meet in the middle of the texels that their pages share; sharp ones, where
      // those texels begin, which keeps them on whole pixels.
      double joint = sampling == Sampling.SMOOTH ? 0.5 : 0;
      int pageX = pages.left(page);
      int pageY = pages.top(page);
      boolean lastColumn = page % pages.columns == pages.columns - 1;
      boolean lastRow = page / pages.columns == pages.rows - 1;
      double fromX = pageX == 0 ? wholeLeft : Math.max(wholeLeft, pageX + joint);
      double fromY = pageY == 0 ? wholeTop : Math.max(wholeTop, pageY + joint);
      double toX = lastColumn ? wholeRight : Math.min(wholeRight, pageX + pages.stride + joint);
      double toY = lastRow ? wholeBottom : Math.min(wholeBottom, pageY + pages.stride + joint);
      if (fromX < toX && fromY < toY) {
        source(fromX - pageX, fromY - pageY, toX - fromX, toY - fromY);
        draw(
            pages.textures[page],
            pages.opaque,
            x + (fromX - wholeLeft) * scaleX,
            y + (fromY - wholeTop) * scaleY,
            (toX - fromX) * scaleX,
            (toY - fromY) * scaleY,
            color,
            sampling);
      }
    }
  }

  /** Draws into a local rectangle, in which a negative size mirrors. */
  void draw(
      Texture texture,
      boolean opaque,
      double x,
      double y,
      double width,
      double height,
      int color,
      Sampling sampling) {
    DrawState s = state;
    if (color >>> 24 == 0 || !s.shows(x, y, width, height)) {
      return;
    }
    boolean snap =
        sampling != Sampling.SMOOTH
            && s.isUpright()
            && isWhole((s.a + s.b) * width / (right - left))
            && isWhole((s.c + s.d) * height / (bottom - top));
    float x0 = placed(s.deviceX(x, y), snap);
    float y0 = placed(s.deviceY(x, y), snap);
    float x1 = placed(s.deviceX(x + width, y), snap);
    float y1 = placed(s.deviceY(x + width, y), snap);
    float x2 = placed(s.deviceX(x, y + height), snap);
    float y2 = placed(s.deviceY(x, y + height), snap);
    int correction =
        correction(placed(s.deviceX(x + width, y + height), snap), x1 + x2 - x0)
            | (correction(placed(s.deviceY(x + width, y + height), snap), y1 + y2 - y0) << 12);
    batch.quad(
        texture,
        snap ? QuadRecord.NEAREST : QuadRecord.samplingBits(sampling),
        color,
        x0,
        y0,
        x1,
        y1,
        x2,
        y2,
        correction);
    batch.source((float) left, (float) top, (float) right, (float) bottom, opaque);
  }

  /** The way from where three corners put the fourth to where a neighbour has it, in 12 bits. */
  private static int correction(float wanted, float implied) {
    return (int) Math.max(-2047, Math.min(2047, (wanted - implied) * SUBPIXELS)) & 0xfff;
  }

  /** Fills a local rectangle with one texel, under a transform that does not turn. */
  void fill(TextureGrid texel, double x, double y, double width, double height, int color) {
    DrawState s = state;
    float x0 = (float) snapped(s.a * x + s.tx);
    float y0 = (float) snapped(s.d * y + s.ty);
    float x1 = (float) snapped(s.a * (x + width) + s.tx);
    float y1 = (float) snapped(s.d * (y + height) + s.ty);
    if (color >>> 24 != 0 && s.overlapsClip(x0, y0, x1, y1)) {
      batch.quad(texel.textures[0], QuadRecord.NEAREST, color, x0, y0, x1, y0, x0, y1, 0);
      batch.source(
          (float) texel.offsetX,
          (float) texel.offsetY,
          texel.offsetX + 1f,
          texel.offsetY + 1f,
          true);
    }
  }

  /**
   * Draws texels of an image that fits one texture, without looking at the state's transform. The
   * rectangle is given in device pixels from the pivot (x, y), about which the GPU turns it.
   */
  void sprite(
      TextureGrid image,
      int u,
      int v,
      int texelsWide,
      int texelsHigh,
      double x,
      double y,
      double fromX,
      double fromY,
      double width,
      double height,
      double angle,
      int color,
      Sampling sampling) {
    Texture texture = image.textures[0];
    if (angle != 0) {
      batch.spun(
          texture,
          QuadRecord.samplingBits(sampling),
          color,
          (float) x,
          (float) y,
          (float) fromX,
          (float) fromY,
          (float) width,
          (float) height,
          angle);
    } else {
      boolean snap =
          sampling != Sampling.SMOOTH
              && isWhole(width / texelsWide)
              && isWhole(height / texelsHigh);
      float x0 = placed(x + fromX, snap);
      float y0 = placed(y + fromY, snap);
      float x1 = snap ? x0 + (float) Math.rint(width) : placed(x + fromX + width, false);
      float y1 = snap ? y0 + (float) Math.rint(height) : placed(y + fromY + height, false);
      batch.quad(
          texture,
          snap ? QuadRecord.NEAREST : QuadRecord.samplingBits(sampling),
          color,
          x0,
          y0,
          x1,
          y0,
          x0,
          y1,
          0);
    }
    float u0 = (float) (image.offsetX + u);
    float v0 = (float) (image.offsetY + v);
    batch.source(u0, v0, u0 + (float) texelsWide, v0 + (float) texelsHigh, image.opaque);
  }

  void mesh(
      Mesh mesh,
      QuadRuns runs,
      Texture texture,
      double offsetX,
      double offsetY,
      Sampling sampling,
      boolean opaque) {
    DrawState s = state;
    if (runs.quads() == 0 || s.determinant() == 0) {
      return;
    }
    batch.flush();
    // Counting from a whole point near the view keeps floats exact, however far out the view is,
    // and all meshes under one transform agree on their shared corners.
    double anchorX = Math.floor(s.localX(s.centerX, s.centerY));
    double anchorY = Math.floor(s.localY(s.centerX, s.centerY));
    boolean snap =
        sampling != Sampling.SMOOTH && s.isUpright() && isWhole(s.a + s.b) && isWhole(s.c + s.d);
    double x = s.deviceX(anchorX, anchorY);
    double y = s.deviceY(anchorX, anchorY);
    DrawCall call = batch.call;
    call.matrix[0] = (float) s.a;
    call.matrix[1] = (float) s.b;
    call.matrix[2] = (float) s.c;
    call.matrix[3] = (float) s.d;
    // The nudge sends corners that the mesh itself has on half pixels left and up.
    call.matrix[4] = (float) (snap ? snapped(x) - 2 / SUBPIXELS : x);
    call.matrix[5] = (float) (snap ? snapped(y) - 2 / SUBPIXELS : y);
    call.meshOffset[0] = (float) (offsetX - anchorX);
    call.meshOffset[1] = (float) (offsetY - anchorY);
    call.meshColor = s.color(Argb.WHITE);
    call.opaque = opaque && call.meshColor >>> 24 == 255;
    call.meshSharpness =
        sampling == Sampling.SMOOTH ? 1 : (float) Math.max(1, Math.sqrt(Math.abs(s.determinant())));
    batch.mesh(mesh, runs, texture, snap ? QuadRecord.NEAREST : QuadRecord.samplingBits(sampling));
  }
}
