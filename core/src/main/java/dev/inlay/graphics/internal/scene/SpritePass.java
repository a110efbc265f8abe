package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.internal.Poses;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.Batch;
import dev.inlay.graphics.internal.device.QuadRecord;
import dev.inlay.graphics.internal.paint.DrawState;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.paint.QuadRenderer;
import dev.inlay.graphics.internal.paint.Similarity;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Draws sprites straight from a {@link SpriteTable}, and leaves turning them to the GPU.
 *
 * <p>One loop chooses the rows that show a sprite. Another reads a row's pose, culls it and writes
 * its record. The JIT leaves out the branches that a game never takes, so a feature costs nothing
 * until it is used.
 */
final class SpritePass {
  /** The flags of a row that needs more than one quad in the batch's present state. */
  private static final int NEEDS_PAINTER =
      SpriteTable.GRAPHIC | SpriteTable.STYLED | SpriteTable.CLIPPED | SpriteTable.HOOKS;

  /** How many rows are chosen, and then drawn, at a time. */
  private static final int CHUNK = 256;

  /** Records are handed over once there are this many, while the processor's cache holds them. */
  private static final int CACHED_RECORDS = 4096;

  /** How many sprites have been on screen. */
  int drawn;

  private final Painter painter;
  private final Batch batch;
  private final Similarity view = new Similarity();

  /** By the flags of {@link SpriteTable#SAMPLING}. */
  private final Sampling[] samplings;

  private final int[] samplingBits;

  /** The rows whose sprites are drawn next. */
  private final int[] chosen = new int[CHUNK];

  private DrawState space;
  private double behind;
  private boolean wholeScale;

  // The clip of the space, converted once.
  private double clipLeft;
  private double clipTop;
  private double clipRight;
  private double clipBottom;

  /** Whether {@link #writeRecords} stopped at a sprite whose image has no slot in the batch. */
  private boolean unbound;

  SpritePass(Painter painter) {
    this.painter = painter;
    batch = painter.batch;
    space = painter.state;
    samplings =
        Stream.concat(Stream.of(painter.sampling()), Stream.of(Sampling.values()))
            .toArray(Sampling[]::new);
    samplingBits = Stream.of(samplings).mapToInt(QuadRecord::samplingBits).toArray();
  }

  /** Takes the state that leads from the coordinates of what follows to device pixels. */
  void begin(DrawState newSpace, double fraction) {
    space = newSpace;
    behind = 1 - fraction;
    clipLeft = space.clipLeft;
    clipTop = space.clipTop;
    clipRight = space.clipRight;
    clipBottom = space.clipBottom;
    view.set(space);
    wholeScale = QuadRenderer.isWhole(view.scaleX) && QuadRenderer.isWhole(view.scaleY);
  }

  /** Whether a row needs the painter, for its hooks, its style, its clip or its graphic. */
  static boolean needsPainter(int flags) {
    return (flags & SpriteTable.HIDDEN) == 0 && (flags & NEEDS_PAINTER) != 0;
  }

  /**
   * Draws from one place in the order on, and returns where it stopped, which is at the latest the
   * first place that needs the painter. The painter must be in the state that was given to {@link
   * #begin}.
   */
  int drawRun(RenderWorld world, @Nullable IntPredicate filter, int from, int to) {
    int[] order = world.order.rows;
    int[] table = world.sprites.rows;
    int size = 0;
    int next = from;
    // This short loop lets the processor wait for many rows at once where sorting scatters them.
    for (int limit = Math.min(to, from + CHUNK); next < limit; next++) {
      int row = order[next];
      int flags = table[row * SpriteTable.STRIDE + SpriteTable.FLAGS];
      if (filter != null && !filter.test(row)) {
        continue;
      }
      if ((flags & (NEEDS_PAINTER | SpriteTable.HIDDEN | SpriteTable.SPRITE))
          == SpriteTable.SPRITE) {
        chosen[size++] = row;
      } else if (needsPainter(flags)) {
        break;
      }
    }
    drawChosen(world, size);
    return next;
  }

  /** Draws one row's sprite in the painter's present style and clip. */
  void draw(RenderWorld world, int row) {
    chosen[0] = row;
    drawChosen(world, 1);
  }

  private void drawChosen(RenderWorld world, int size) {
    if (size == 0) {
      return;
    }
    SpriteTable table = world.sprites;
    painter.prepare();
    table.images.validate(painter.textures);
    if (batch.size() >= CACHED_RECORDS) {
      batch.flush();
    }
    for (int next = 0; next < size; ) {
      unbound = false;
      next = batch.reserve(size - next) ? writeRecords(world, next, size) : next;
      if (next < size) {
        int row = chosen[next];
        int image = table.rows[row * SpriteTable.STRIDE + SpriteTable.IMAGE];
        if (!unbound || !table.images.bind(image, batch)) {
          drawTransformed(table, row, world.drawnPoses.of(row));
          next++;
        }
      }
    }
  }

  /**
   * Writes the records of chosen rows. It returns early at one that is no rectangle on the screen,
   * and at one whose image is {@link #unbound}.
   */
  private int writeRecords(RenderWorld world, int from, int to) {
    int[] table = world.sprites.rows;
    Poses poses = world.poses;
    FollowedPoses followed = world.drawnPoses.followed();
    ImageTable.Binding[] bindings = world.sprites.images.bindings;
    int count = batch.size();
    int allSamplings = 0;
    int allTints = Argb.WHITE;
    int i = from;
    for (; i < to; i++) {
      int row = chosen[i];
      int at = row * SpriteTable.STRIDE;
      int flags = table[at + SpriteTable.FLAGS];
      double x;
      double y;
      double angle;
      double scaleX;
      double scaleY;
      if ((flags & (SpriteTable.NESTED | NEEDS_PAINTER)) == 0) {
        double lag = poses.lag(row, behind);
        x = poses.laggedX(row, lag);
        y = poses.laggedY(row, lag);
        angle = poses.laggedRotation(row, lag);
        scaleX = poses.scale(row, 0, behind);
        scaleY = poses.scale(row, 1, behind);
        if (followed != null) {
          x = followed.drawnX(poses, row, x);
          y = followed.drawnY(poses, row, y);
        }
      } else {
        WorldPose pose = world.drawnPoses.of(row);
        if (pose.skewed || isQuarterTurn(view.angle + pose.angle)) {
          break;
        }
        x = pose.x;
        y = pose.y;
        angle = pose.angle;
        scaleX = pose.scaleX;
        scaleY = pose.scaleY;
      }
      angle += view.angle;
      if (!view.supports(angle)) {
        break;
      }
      double deviceX = space.deviceX(x, y);
      double deviceY = space.deviceY(x, y);
      scaleX *= view.scaleX;
      scaleY *= view.scaleY;
      boolean inside =
          deviceX > clipLeft && deviceX < clipRight && deviceY > clipTop && deviceY < clipBottom;
      if (!inside && isOutside(table, at, deviceX, deviceY, scaleX, scaleY, angle)) {
        continue;
      }
      ImageTable.Binding image = bindings[table[at + SpriteTable.IMAGE]];
      if (image.generation != batch.generation()) {
        unbound = true;
        break;
      }
      int[] records = batch.records();
      int color = table[at + SpriteTable.COLOR];
      int sampling = samplingBits[flags & SpriteTable.SAMPLING];
      int into = count++ * QuadRecord.WORDS;
      QuadRecord.putSource(
          records,
          into,
          number(table, at + SpriteTable.SOURCE_LEFT) + image.offsetX,
          number(table, at + SpriteTable.SOURCE_TOP) + image.offsetY,
          number(table, at + SpriteTable.SOURCE_RIGHT) + image.offsetX,
          number(table, at + SpriteTable.SOURCE_BOTTOM) + image.offsetY);
      float left = number(table, at + SpriteTable.LEFT);
      float top = number(table, at + SpriteTable.TOP);
      float width = number(table, at + SpriteTable.WIDTH);
      float height = number(table, at + SpriteTable.HEIGHT);
      if (angle != 0) {
        QuadRecord.putShape(
            records,
            into,
            (float) deviceX,
            (float) deviceY,
            left * (float) scaleX,
            top * (float) scaleY,
            width * (float) scaleX,
            height * (float) scaleY,
            image.slot | sampling | QuadRecord.spinBits(angle),
            color);
      } else if (sampling != QuadRecord.SMOOTH && coversWholePixels(table, at, scaleX, scaleY)) {
        sampling = QuadRecord.NEAREST;
        double x0 = QuadRenderer.snapped(deviceX + left * scaleX);
        double y0 = QuadRenderer.snapped(deviceY + top * scaleY);
        float x1 = (float) (x0 + QuadRenderer.whole(width * scaleX));
        float y1 = (float) (y0 + QuadRenderer.whole(height * scaleY));
        QuadRecord.putShape(
            records,
            into,
            (float) x0,
            (float) y0,
            x1,
            (float) y0,
            (float) x0,
            y1,
            image.slot,
            color);
      } else {
        float x0 = QuadRenderer.unsnapped(deviceX + left * scaleX);
        float y0 = QuadRenderer.unsnapped(deviceY + top * scaleY);
        float x1 = QuadRenderer.unsnapped(deviceX + ((double) left + width) * scaleX);
        float y1 = QuadRenderer.unsnapped(deviceY + ((double) top + height) * scaleY);
        QuadRecord.putShape(records, into, x0, y0, x1, y0, x0, y1, image.slot | sampling, color);
      }
      allSamplings |= sampling;
      allTints &= color & image.opaqueMask;
    }
    drawn += count - batch.size();
    batch.commit(count, allSamplings, allTints);
    return i;
  }

  private boolean coversWholePixels(int[] table, int at, double scaleX, double scaleY) {
    if ((table[at + SpriteTable.FLAGS] & SpriteTable.UNSTRETCHED) != 0
        && scaleX == view.scaleX
        && scaleY == view.scaleY) {
      return wholeScale;
    }
    return QuadRenderer.isWhole(
            number(table, at + SpriteTable.WIDTH) * scaleX / texelsWide(table, at))
        && QuadRenderer.isWhole(
            number(table, at + SpriteTable.HEIGHT) * scaleY / texelsHigh(table, at));
  }

  private boolean isOutside(
      int[] table, int at, double x, double y, double scaleX, double scaleY, double angle) {
    if (angle != 0) {
      double reach =
          number(table, at + SpriteTable.RADIUS) * Math.max(Math.abs(scaleX), Math.abs(scaleY));
      return !space.overlapsClip(x - reach, y - reach, x + reach, y + reach);
    }
    double x0 = x + number(table, at + SpriteTable.LEFT) * scaleX;
    double y0 = y + number(table, at + SpriteTable.TOP) * scaleY;
    return !space.overlapsClip(
        x0,
        y0,
        x0 + number(table, at + SpriteTable.WIDTH) * scaleX,
        y0 + number(table, at + SpriteTable.HEIGHT) * scaleY);
  }

  /** Draws a sprite of any size under any transform, with its corners worked out by the painter. */
  private void drawTransformed(SpriteTable sprites, int row, WorldPose pose) {
    int[] table = sprites.rows;
    int at = row * SpriteTable.STRIDE;
    double left = number(table, at + SpriteTable.LEFT);
    double top = number(table, at + SpriteTable.TOP);
    double width = number(table, at + SpriteTable.WIDTH);
    double height = number(table, at + SpriteTable.HEIGHT);
    DrawState state = painter.state;
    state.placeAs(space);
    pose.enter(state);
    if (state.determinant() != 0 && state.shows(left, top, width, height)) {
      drawn++;
      painter.quads.source(
          number(table, at + SpriteTable.SOURCE_LEFT),
          number(table, at + SpriteTable.SOURCE_TOP),
          texelsWide(table, at),
          texelsHigh(table, at));
      painter.quads.draw(
          sprites.images.texturesOf(table[at + SpriteTable.IMAGE]),
          left,
          top,
          width,
          height,
          table[at + SpriteTable.COLOR],
          samplings[table[at + SpriteTable.FLAGS] & SpriteTable.SAMPLING]);
    }
  }

  /** Whether the angle leaves edges along the axes, where they can lie on whole pixels. */
  private static boolean isQuarterTurn(double angle) {
    double quarters = angle * (2 / Math.PI);
    return angle != 0 && Math.abs(quarters - Math.rint(quarters)) < 1e-9;
  }

  private static float texelsWide(int[] table, int at) {
    return number(table, at + SpriteTable.SOURCE_RIGHT)
        - number(table, at + SpriteTable.SOURCE_LEFT);
  }

  private static float texelsHigh(int[] table, int at) {
    return number(table, at + SpriteTable.SOURCE_BOTTOM)
        - number(table, at + SpriteTable.SOURCE_TOP);
  }

  private static float number(int[] table, int at) {
    return Float.intBitsToFloat(table[at]);
  }
}
