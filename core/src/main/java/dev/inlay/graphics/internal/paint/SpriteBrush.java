package dev.inlay.graphics.internal.paint;

import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.device.ParticleRecord;
import dev.inlay.graphics.internal.device.QuadRecord;
import dev.inlay.graphics.internal.texture.Region;
import dev.inlay.graphics.internal.texture.SpriteData;
import dev.inlay.graphics.internal.texture.TextureGrid;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Draws many copies of a sprite, each with its own place, size, angle and colour, without changing
 * the painter's state for each.
 */
public final class SpriteBrush {
  private final Painter painter;
  private final DrawState state;
  private final Similarity view = new Similarity();
  private @Nullable SpriteData sprite;
  private @Nullable TextureGrid image;
  private Sampling sampling = Sampling.NEAREST;
  private int tint;

  // The texels, and their rectangle as seen from the pivot, at a scale of 1.
  private int u;
  private int v;
  private int texelsWide;
  private int texelsHigh;
  private double left;
  private double top;
  private double width;
  private double height;
  private double radius;

  SpriteBrush(Painter painter) {
    this.painter = painter;
    state = painter.state;
  }

  /**
   * Takes the painter's present state, and says whether copies can be drawn in it.
   *
   * @param turned whether any copy will have an angle
   */
  public boolean begin(boolean turned) {
    view.set(state);
    sprite = null;
    image = null;
    painter.prepare();
    return state.material == null && view.supports(turned ? 1 : 0);
  }

  /** Chooses the sprite and the point of it that is placed, and says whether it can be drawn. */
  @SuppressWarnings("ReferenceEquality") // Equal data only costs a second look-up.
  public boolean load(SpriteData next, double pivotX, double pivotY) {
    if (next != sprite) {
      sprite = next;
      Region region = next.region();
      TextureGrid grid = painter.textures.of(region.image());
      image = grid.textures.length == 1 && region.width() > 0 && region.height() > 0 ? grid : null;
      u = region.x();
      v = region.y();
      texelsWide = region.width();
      texelsHigh = region.height();
      // One texel looks the same under any filter, and the shader without one is cheaper.
      sampling = texelsWide * texelsHigh == 1 ? Sampling.NEAREST : painter.or(region.sampling());
      tint = state.color(next.tint());
      double scaleX = (next.flipX() ? -next.width() : next.width()) / region.canvasWidth();
      double scaleY = (next.flipY() ? -next.height() : next.height()) / region.canvasHeight();
      left = ((next.flipX() ? next.width() : 0) + region.offsetX() * scaleX - pivotX);
      top = ((next.flipY() ? next.height() : 0) + region.offsetY() * scaleY - pivotY);
      width = texelsWide * scaleX;
      height = texelsHigh * scaleY;
      radius =
          Math.abs(left + width / 2)
              + Math.abs(top + height / 2)
              + (Math.abs(width) + Math.abs(height)) / 2;
    }
    return image != null;
  }

  /** Draws a copy with its pivot at a local point. */
  public void draw(double localX, double localY, double scale, double angle, int argb) {
    double x = state.deviceX(localX, localY);
    double y = state.deviceY(localX, localY);
    double scaleX = scale * view.scaleX;
    double scaleY = scale * view.scaleY;
    double reach = radius * (Math.abs(scaleX) + Math.abs(scaleY));
    if (image != null && state.overlapsClip(x - reach, y - reach, x + reach, y + reach)) {
      painter.quads.sprite(
          image,
          u,
          v,
          texelsWide,
          texelsHigh,
          x,
          y,
          left * scaleX,
          top * scaleY,
          width * scaleX,
          height * scaleY,
          view.angle + angle,
          Argb.times(argb, tint),
          sampling);
    }
  }

  /**
   * The numbers for the next {@link #drawParticles}, in which the caller sets the motion, the clock
   * and the end colour. It is absent where the blend mode needs each copy drawn by itself.
   */
  public float @Nullable [] particleUniforms() {
    return painter.batch.call.readsBackdrop() ? null : painter.batch.call.particles;
  }

  /**
   * Has the GPU place a copy for each of some {@linkplain ParticleRecord particles}.
   *
   * @param originX the local point from which the records' positions are measured
   * @param perSize the scale of a particle of size 1
   */
  public void drawParticles(
      int[] records, int from, int to, double originX, double originY, double perSize) {
    TextureGrid grid = Objects.requireNonNull(image);
    painter.batch.flush();
    painter.batch.discard();
    float[] matrix = painter.batch.call.matrix;
    put(matrix, 0, state.a, state.b, state.c, state.d);
    matrix[4] = (float) state.deviceX(originX, originY);
    matrix[5] = (float) state.deviceY(originX, originY);
    float[] uniforms = painter.batch.call.particles;
    int sourceX = grid.offsetX + u;
    int sourceY = grid.offsetY + v;
    putColor(uniforms, ParticleRecord.TINT, tint);
    put(
        uniforms,
        ParticleRecord.SHAPE,
        left * perSize,
        top * perSize,
        width * perSize,
        height * perSize);
    put(
        uniforms,
        ParticleRecord.SOURCE,
        sourceX,
        sourceY,
        sourceX + texelsWide,
        sourceY + texelsHigh);
    int samplingBits = QuadRecord.samplingBits(sampling);
    put(uniforms, ParticleRecord.SAMPLING, samplingBits, 0, 0, 0);
    painter.batch.particles(records, from, to, grid.textures[0], samplingBits);
  }

  /** Writes one vector of uniforms. */
  public static void put(float[] uniforms, int at, double x, double y, double z, double w) {
    uniforms[at] = (float) x;
    uniforms[at + 1] = (float) y;
    uniforms[at + 2] = (float) z;
    uniforms[at + 3] = (float) w;
  }

  /** Writes a colour as one vector of uniforms. */
  public static void putColor(float[] uniforms, int at, int argb) {
    put(
        uniforms,
        at,
        ((argb >> 16) & 255) / 255.0,
        ((argb >> 8) & 255) / 255.0,
        (argb & 255) / 255.0,
        (argb >>> 24) / 255.0);
  }
}
