package dev.inlay.graphics.internal.scene;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.Hierarchy;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.texture.Region;
import dev.inlay.graphics.internal.texture.SpriteData;
import dev.inlay.image.BlendMode;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * How each entity of a world is drawn, by the row of its pose, in one flat array. A row is
 * rewritten when its entity's graphics change, with what it inherits worked in. With {@link Poses},
 * that draws a sprite without touching any of the entity's objects.
 */
final class SpriteTable {
  // The columns. From LEFT on they are the bits of floats: the rectangle in the entity's
  // coordinates, how far it reaches from the entity, and its texels in the image.
  static final int FLAGS = 0;
  static final int IMAGE = 1;
  static final int COLOR = 2;
  static final int LEFT = 3;
  static final int TOP = 4;
  static final int WIDTH = 5;
  static final int HEIGHT = 6;
  static final int RADIUS = 7;

  static final int SOURCE_LEFT = 8;
  static final int SOURCE_TOP = 9;
  static final int SOURCE_RIGHT = 10;
  static final int SOURCE_BOTTOM = 11;
  static final int STRIDE = 12;

  /** The flags that hold one more than the ordinal of the sprite's own sampling, or zero. */
  static final int SAMPLING = 3;

  /** The entity shows a sprite that the other columns describe. */
  static final int SPRITE = 1 << 2;

  /** The entity shows a graphic that has to draw itself. */
  static final int GRAPHIC = 1 << 3;

  /** The entity has a blend mode, an effect or a material. */
  static final int STYLED = 1 << 4;

  /** An ancestor clips the entity. */
  static final int CLIPPED = 1 << 5;

  static final int PRE_DRAW_EVENT = 1 << 6;
  static final int PRE_DRAW_HOOK = 1 << 7;
  static final int POST_DRAW_EVENT = 1 << 8;
  static final int POST_DRAW_HOOK = 1 << 9;

  /** The entity has a parent. */
  static final int NESTED = 1 << 10;

  /** The entity is hidden, is wholly transparent, or has yet to be given its place in the order. */
  static final int HIDDEN = 1 << 11;

  /** Each texel of the sprite is one unit wide and high. */
  static final int UNSTRETCHED = 1 << 12;

  static final int HOOKS = PRE_DRAW_EVENT | PRE_DRAW_HOOK | POST_DRAW_EVENT | POST_DRAW_HOOK;

  final ImageTable images = new ImageTable();
  int[] rows = {};

  /** Each row's opacity times all of its ancestors'. */
  double[] opacities = {};

  @Nullable Entity[] entities = {};

  private final Hierarchy hierarchy;
  private final BitSet unplaced = new BitSet();
  private @Nullable Drawable[] drawables = {};

  SpriteTable(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** One more than the highest row that may have graphics. */
  int end() {
    return drawables.length;
  }

  /** The graphics of the entity in this row, if it has any. */
  @Nullable Drawable drawable(int row) {
    return row < drawables.length ? drawables[row] : null;
  }

  /** Adds an entity, which stays hidden until it is {@linkplain #place placed}. */
  void add(int row, Entity entity, Drawable drawable) {
    if (row >= drawables.length) {
      int capacity = 2 * row + 16;
      drawables = Arrays.copyOf(drawables, capacity);
      entities = Arrays.copyOf(entities, capacity);
      opacities = Arrays.copyOf(opacities, capacity);
      rows = Arrays.copyOf(rows, capacity * STRIDE);
    }
    drawables[row] = drawable;
    entities[row] = entity;
    unplaced.set(row);
    rows[row * STRIDE + FLAGS] = HIDDEN;
  }

  /** Notes that the row has its place in the draw order, and writes what it may have inherited. */
  void place(int row) {
    if (unplaced.get(row)) {
      unplaced.clear(row);
      write(row);
    } else if ((rows[row * STRIDE + FLAGS] & NESTED) != 0
        || hierarchy.parent(row) != Hierarchy.NONE) {
      write(row);
    }
  }

  void remove(int row) {
    drawables[row] = null;
    entities[row] = null;
    rows[row * STRIDE + FLAGS] = HIDDEN;
    rows[row * STRIDE + IMAGE] = images.exchange(rows[row * STRIDE + IMAGE], null);
  }

  /** Sets or clears flags of a row, if it has graphics. */
  void setFlags(int row, int flags, boolean on) {
    if (drawable(row) != null) {
      int at = row * STRIDE + FLAGS;
      rows[at] = on ? rows[at] | flags : rows[at] & ~flags;
    }
  }

  /** Rewrites a row and all of its descendants. */
  void writeSubtree(int root) {
    for (int row = root; row != Hierarchy.NONE; row = hierarchy.nextInSubtree(root, row)) {
      write(row);
    }
  }

  /** Rewrites a row from its entity's graphics. */
  void write(int row) {
    Drawable drawable = drawable(row);
    if (drawable == null || unplaced.get(row)) {
      return;
    }
    int at = row * STRIDE;
    int flags = rows[at + FLAGS] & HOOKS;
    double opacity = drawable.visible ? drawable.opacity : 0;
    for (int above = hierarchy.parent(row);
        above != Hierarchy.NONE;
        above = hierarchy.parent(above)) {
      flags |= NESTED;
      Drawable ancestor = drawable(above);
      if (ancestor != null) {
        opacity *= ancestor.visible ? ancestor.opacity : 0;
        flags |= ancestor.childClip == null ? 0 : CLIPPED;
      }
    }
    if (drawable.blend != BlendMode.NORMAL
        || drawable.material != null
        || !drawable.effects.isEmpty()) {
      flags |= STYLED;
    }
    SpriteData sprite = drawable.sprite;
    // A material may paint the clear part of a trimmed frame too, which the table leaves out.
    if (sprite != null
        && drawable.material == null
        && sprite.region().width() > 0
        && sprite.region().height() > 0) {
      flags |= writeSprite(at, drawable, sprite, opacity);
    } else {
      flags |= drawable.shown == null ? 0 : GRAPHIC;
      rows[at + IMAGE] = images.exchange(rows[at + IMAGE], null);
    }
    opacities[row] = opacity;
    rows[at + FLAGS] = opacity == 0 ? flags | HIDDEN : flags;
  }

  /** Returns the sprite's flags. */
  private int writeSprite(int at, Drawable drawable, SpriteData sprite, double opacity) {
    Region region = sprite.region();
    boolean mirrorX = sprite.flipX() != drawable.flipX;
    boolean mirrorY = sprite.flipY() != drawable.flipY;
    double scaleX = (mirrorX ? -sprite.width() : sprite.width()) / region.canvasWidth();
    double scaleY = (mirrorY ? -sprite.height() : sprite.height()) / region.canvasHeight();
    double left =
        drawable.offset.x()
            + ((mirrorX ? 1 : 0) - drawable.anchor.x()) * sprite.width()
            + region.offsetX() * scaleX;
    double top =
        drawable.offset.y()
            + ((mirrorY ? 1 : 0) - drawable.anchor.y()) * sprite.height()
            + region.offsetY() * scaleY;
    double width = region.width() * scaleX;
    double height = region.height() * scaleY;
    double reachX = Math.abs(left + width / 2) + Math.abs(width / 2);
    double reachY = Math.abs(top + height / 2) + Math.abs(height / 2);
    int color = Argb.faded(Argb.times(drawable.tint, sprite.tint()), opacity);
    rows[at + IMAGE] = images.exchange(rows[at + IMAGE], region.image());
    rows[at + COLOR] = color;
    rows[at + LEFT] = bits(left);
    rows[at + TOP] = bits(top);
    rows[at + WIDTH] = bits(width);
    rows[at + HEIGHT] = bits(height);
    rows[at + RADIUS] = bits(Math.sqrt(reachX * reachX + reachY * reachY));
    rows[at + SOURCE_LEFT] = bits(region.x());
    rows[at + SOURCE_TOP] = bits(region.y());
    rows[at + SOURCE_RIGHT] = bits(region.x() + region.width());
    rows[at + SOURCE_BOTTOM] = bits(region.y() + region.height());
    int stretch = Math.abs(scaleX) == 1 && Math.abs(scaleY) == 1 ? UNSTRETCHED : 0;
    Sampling sampling = region.sampling();
    return color >>> 24 == 0
        ? 0
        : SPRITE | stretch | (sampling == null ? 0 : sampling.ordinal() + 1);
  }

  private static int bits(double value) {
    return Float.floatToRawIntBits((float) value);
  }
}
