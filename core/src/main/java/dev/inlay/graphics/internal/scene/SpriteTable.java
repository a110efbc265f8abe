package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.internal.Poses;
import dev.inlay.graphics.internal.texture.Region;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each place in the draw order, all that the fast path needs of a plain sprite, in flat arrays.
 * With {@link Poses}, that draws an entity without touching any of its objects.
 */
final class SpriteTable {
  /** In {@link #numbers}: the pose's row, the colour, and the rest as the bits of floats. */
  static final int ROW = 0;

  static final int COLOR = 1;
  static final int LEFT = 2;
  static final int TOP = 3;
  static final int WIDTH = 4;
  static final int HEIGHT = 5;
  static final int RADIUS = 6;

  /** 1 where the entity has nothing to show, so that only a draw hook could need it. */
  static final int BLANK = 7;

  static final int STRIDE = 8;

  /** Absent where the entity needs the general path. */
  @Nullable Region[] regions = new Region[0];

  int[] numbers = {};
  Poses poses = new Poses();
  private int used;

  /** Makes room for so many, and forgets any beyond. */
  void resize(int size) {
    if (regions.length < size) {
      regions = Arrays.copyOf(regions, 2 * size);
      numbers = Arrays.copyOf(numbers, 2 * size * STRIDE);
    }
    for (int i = size; i < used; i++) {
      regions[i] = null;
    }
    used = size;
  }

  /** Whether drawing can pass over this place without a look at its entity. */
  boolean isBlank(int index) {
    int at = index * STRIDE;
    return numbers[at + BLANK] != 0 && !poses.isMarked(numbers[at + ROW], Poses.LISTENED_TO);
  }

  void put(int index, Drawable drawable) {
    drawable.rank = index;
    int at = index * STRIDE;
    if (drawable.stage == null || drawable.owner == null) {
      regions[index] = null;
      numbers[at + BLANK] = 0;
      return;
    }
    regions[index] = drawable.lineage == null ? drawable.region : null;
    poses = Poses.of(drawable.owner.transform());
    numbers[at + ROW] = Poses.rowOf(drawable.owner.transform());
    numbers[at + BLANK] = drawable.graphic == null || !drawable.visible ? 1 : 0;
    numbers[at + COLOR] = drawable.color;
    numbers[at + LEFT] = Float.floatToRawIntBits(drawable.left);
    numbers[at + TOP] = Float.floatToRawIntBits(drawable.top);
    numbers[at + WIDTH] = Float.floatToRawIntBits(drawable.width);
    numbers[at + HEIGHT] = Float.floatToRawIntBits(drawable.height);
    numbers[at + RADIUS] = Float.floatToRawIntBits(drawable.radius);
  }
}
