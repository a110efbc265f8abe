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
 * <p>It works in chunks. One loop gathers the poses of the sprites that may be on screen, and
 * another writes their records. Each is short enough for the JIT to keep in registers, and the
 * first lets the processor wait for many rows at once where sorting has scattered them in memory.
 */
final class SpritePass {
  /** The flags of a row that needs more than one quad in the batch's present state. */
  private static final int NEEDS_PAINTER =
      SpriteTable.GRAPHIC | SpriteTable.STYLED | SpriteTable.CLIPPED | SpriteTable.HOOKS;

  /** The flags of a row that is not simply a sprite at the pose in its own row. */
  private static final int UNUSUAL = NEEDS_PAINTER | SpriteTable.HIDDEN | SpriteTable.NESTED;

  private static final int CHUNK = 128;

  // A gathered pose, in the world's coordinates.
  private static final int X = 0;
  private static final int Y = 1;
  private static final int ANGLE = 2;
  private static final int SCALE_X = 3;
  private static final int SCALE_Y = 4;
  private static final int POSE = 5;

  /** How many sprites have been on screen. */
  int drawn;

  private final Painter painter;
  private final Batch batch;
  private final Similarity view = new Similarity();

  /** By the flags of {@link SpriteTable#SAMPLING}. */
  private final Sampling[] samplings;

  private final int[] samplingBits;
  private final int[] chunkRows = new int[CHUNK];
  private final double[] chunkPoses = new double[CHUNK * POSE];
  private int chunkSize;
  private DrawState space;
  private double behind;
  private boolean wholeScale;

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
    view.set(space);
    wholeScale = QuadRenderer.isWhole(view.scaleX) && QuadRenderer.isWhole(view.scaleY);
  }

  /** Whether a row needs the painter, for its hooks, its style, its clip or its graphic. */
  static boolean needsPainter(int flags) {
    return (flags & SpriteTable.HIDDEN) == 0 && (flags & NEEDS_PAINTER) != 0;
  }

  /**
   * Draws from one place in the order on, and returns the first place that needs the painter. The
   * painter must be in the state that was given to {@link #begin}.
   */
  int drawRun(RenderWorld world, @Nullable IntPredicate filter, int from, int to) {
    int next = from;
    int limit;
    do {
      limit = Math.min(to, next + CHUNK);
      next = gather(world, filter, next, limit);
      drawChunk(world);
    } while (next == limit && next < to);
    return next;
  }

  /** Draws one row's sprite in the painter's present style and clip. */
  void draw(RenderWorld world, int row, WorldPose pose) {
    chunkSize = 0;
    put(chunkSize++, row, pose);
    drawChunk(world);
  }

  private int gather(RenderWorld world, @Nullable IntPredicate filter, int from, int to) {
    int[] order = world.order.rows;
    int[] table = world.sprites.rows;
    Poses poses = world.poses;
    FollowedPoses followed = world.drawnPoses.followed();
    int size = 0;
    int i = from;
    for (; i < to; i++) {
      int row = order[i];
      int flags = table[row * SpriteTable.STRIDE + SpriteTable.FLAGS];
      if (filter != null && !filter.test(row)) {
        continue;
      }
      if ((flags & (UNUSUAL | SpriteTable.SPRITE)) == SpriteTable.SPRITE) {
        poses.sample(row, behind, chunkPoses, size * POSE);
        if (followed != null) {
          chunkPoses[size * POSE + X] = followed.drawnX(poses, row, chunkPoses[size * POSE + X]);
          chunkPoses[size * POSE + Y] = followed.drawnY(poses, row, chunkPoses[size * POSE + Y]);
        }
        chunkRows[size++] = row;
      } else if (needsPainter(flags)) {
        break;
      } else if ((flags & (SpriteTable.HIDDEN | SpriteTable.SPRITE)) == SpriteTable.SPRITE) {
        put(size++, row, world.drawnPoses.of(row));
      }
    }
    chunkSize = size;
    return i;
  }

  /** An angle of NaN marks a pose that {@link #writeRecords} is to leave to the painter. */
  private void put(int index, int row, WorldPose pose) {
    int at = index * POSE;
    chunkRows[index] = row;
    chunkPoses[at + X] = pose.x;
    chunkPoses[at + Y] = pose.y;
    chunkPoses[at + ANGLE] =
        pose.skewed || isQuarterTurn(view.angle + pose.angle) ? Double.NaN : pose.angle;
    chunkPoses[at + SCALE_X] = pose.scaleX;
    chunkPoses[at + SCALE_Y] = pose.scaleY;
  }

  private void drawChunk(RenderWorld world) {
    if (chunkSize == 0) {
      return;
    }
    SpriteTable table = world.sprites;
    painter.prepare();
    table.images.validate(painter.textures);
    for (int next = 0; next < chunkSize; ) {
      boolean batched = batch.reserve(chunkSize - next);
      next = batched ? writeRecords(table, next) : next;
      if (next < chunkSize) {
        int row = chunkRows[next];
        int image = table.rows[row * SpriteTable.STRIDE + SpriteTable.IMAGE];
        if (!batched
            || !view.supports(view.angle + chunkPoses[next * POSE + ANGLE])
            || !table.images.bind(image, batch)) {
          drawTransformed(table, row, world.drawnPoses.of(row));
          next++;
        }
      }
    }
  }

  /**
   * Writes the records of the chunk's sprites from one on. It returns at a sprite whose image is
   * not bound, or that is not a rectangle on the screen.
   */
  private int writeRecords(SpriteTable sprites, int from) {
    int[] table = sprites.rows;
    ImageTable.Binding[] bindings = sprites.images.bindings;
    int[] records = batch.records();
    double[] poses = chunkPoses;
    long generation = batch.generation();
    double clipLeft = space.clipLeft;
    double clipTop = space.clipTop;
    double clipRight = space.clipRight;
    double clipBottom = space.clipBottom;
    int count = batch.size();
    int allSamplings = 0;
    int allTints = Argb.WHITE;
    int i = from;
    for (int end = chunkSize; i < end; i++) {
      int at = chunkRows[i] * SpriteTable.STRIDE;
      double angle = view.angle + poses[i * POSE + ANGLE];
      if (!view.supports(angle)) {
        break;
      }
      double x = space.deviceX(poses[i * POSE + X], poses[i * POSE + Y]);
      double y = space.deviceY(poses[i * POSE + X], poses[i * POSE + Y]);
      double scaleX = view.scaleX * poses[i * POSE + SCALE_X];
      double scaleY = view.scaleY * poses[i * POSE + SCALE_Y];
      boolean inside = x > clipLeft && x < clipRight && y > clipTop && y < clipBottom;
      if (!inside && isOutside(table, at, x, y, scaleX, scaleY, angle)) {
        continue;
      }
      ImageTable.Binding image = bindings[table[at + SpriteTable.IMAGE]];
      if (image.generation != generation) {
        break;
      }
      int flags = table[at + SpriteTable.FLAGS];
      int color = table[at + SpriteTable.COLOR];
      int sampling = samplingBits[flags & SpriteTable.SAMPLING];
      float left = number(table, at + SpriteTable.LEFT);
      float top = number(table, at + SpriteTable.TOP);
      float width = number(table, at + SpriteTable.WIDTH) * (float) scaleX;
      float height = number(table, at + SpriteTable.HEIGHT) * (float) scaleY;
      int to = count++ * QuadRecord.WORDS;
      if (angle != 0) {
        QuadRecord.putShape(
            records,
            to,
            (float) x,
            (float) y,
            left * (float) scaleX,
            top * (float) scaleY,
            width,
            height,
            image.slot | sampling | QuadRecord.spinBits(angle),
            color);
      } else if (sampling != QuadRecord.SMOOTH && coversWholePixels(table, at, scaleX, scaleY)) {
        sampling = QuadRecord.NEAREST;
        float x0 = (float) QuadRenderer.snapped(x + left * scaleX);
        float y0 = (float) QuadRenderer.snapped(y + top * scaleY);
        QuadRecord.putShape(
            records, to, x0, y0, x0 + whole(width), y0, x0, y0 + whole(height), image.slot, color);
      } else {
        float x0 = QuadRenderer.unsnapped(x + left * scaleX);
        float y0 = QuadRenderer.unsnapped(y + top * scaleY);
        float x1 =
            QuadRenderer.unsnapped(
                x + ((double) left + number(table, at + SpriteTable.WIDTH)) * scaleX);
        float y1 =
            QuadRenderer.unsnapped(
                y + ((double) top + number(table, at + SpriteTable.HEIGHT)) * scaleY);
        QuadRecord.putShape(records, to, x0, y0, x1, y0, x0, y1, image.slot | sampling, color);
      }
      QuadRecord.putSource(
          records,
          to,
          number(table, at + SpriteTable.SOURCE_LEFT) + image.offsetX,
          number(table, at + SpriteTable.SOURCE_TOP) + image.offsetY,
          number(table, at + SpriteTable.SOURCE_RIGHT) + image.offsetX,
          number(table, at + SpriteTable.SOURCE_BOTTOM) + image.offsetY);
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

  private static float whole(float pixels) {
    return (float) Math.rint(pixels);
  }

  private static float number(int[] table, int at) {
    return Float.intBitsToFloat(table[at]);
  }
}
