package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.sprite.SpriteSheet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A panel of any size from one picture: its corners keep their size, while its edges and middle
 * stretch or repeat. Where the panel is too small for the corners, they shrink. It is immutable.
 */
public final class NineSlice implements Graphic {
  /** A picture cut in nine, by rows; a part with no pixels is absent. */
  private static final class Parts {
    final @Nullable Sprite[] sprites = new Sprite[9];
    final double[] widths = new double[3];
    final double[] heights = new double[3];
    final Sprite whole;

    /** From an asset's old version and its new one to the parts cut from the new. */
    final BiFunction<Object, Object, Parts> recut;

    Parts(
        Sprite whole,
        int left,
        int top,
        int right,
        int bottom,
        BiFunction<Object, Object, Parts> recut) {
      this.whole = whole;
      this.recut = recut;
      int width = whole.region.canvasWidth();
      int height = whole.region.canvasHeight();
      if ((left | top | right | bottom) < 0 || left + right >= width || top + bottom >= height) {
        throw Arguments.refused(
            "Borders of %s, %s, %s and %s (left, top, right, bottom) leave no middle in %s."
                .formatted(left, top, right, bottom, whole));
      }
      int[] xs = {0, left, width - right, width};
      int[] ys = {0, top, height - bottom, height};
      for (int i = 0; i < sprites.length; i++) {
        int column = whole.flipX ? 2 - i % 3 : i % 3;
        int row = whole.flipY ? 2 - i / 3 : i / 3;
        int wide = xs[column + 1] - xs[column];
        int high = ys[row + 1] - ys[row];
        widths[i % 3] = whole.width() * wide / width;
        heights[i / 3] = whole.height() * high / height;
        sprites[i] = wide == 0 || high == 0 ? null : whole.crop(xs[column], ys[row], wide, high);
      }
    }
  }

  private final Parts parts;
  private final Rect bounds;
  private final boolean tiled;

  private NineSlice(Parts parts, double width, double height, boolean tiled) {
    this.parts = parts;
    this.tiled = tiled;
    bounds =
        new Rect(
            0,
            0,
            Arguments.notNegative("panel's width", width),
            Arguments.notNegative("panel's height", height));
  }

  /** A panel of the sprite's own size, with a border of so many of its pixels all round. */
  public static NineSlice of(Sprite sprite, int border) {
    return of(sprite, border, border, border, border);
  }

  /** A panel of the sprite's own size, with borders of so many of its pixels. */
  public static NineSlice of(Sprite sprite, int left, int top, int right, int bottom) {
    return new NineSlice(
        cut(sprite, left, top, right, bottom), sprite.width(), sprite.height(), false);
  }

  /** A panel from a sheet's slice, which the artist must have given a centre. */
  public static NineSlice of(SpriteSheet sheet, String slice) {
    Parts parts = cut(sheet, slice);
    return new NineSlice(parts, parts.whole.width(), parts.whole.height(), false);
  }

  private static Parts cut(Sprite sprite, int left, int top, int right, int bottom) {
    return new Parts(
        sprite,
        left,
        top,
        right,
        bottom,
        (before, after) -> cut(sprite.reloaded(before, after), left, top, right, bottom));
  }

  private static Parts cut(SpriteSheet sheet, String slice) {
    Sprite sprite = Sprite.of(sheet, slice);
    Rect middle =
        Sprite.firstKey(sheet, slice)
            .center()
            .orElseThrow(
                () ->
                    Arguments.refused(
                        "Slice \"" + slice + "\" has no centre. Make it a 9-slice in the editor."));
    return new Parts(
        sprite,
        (int) middle.x(),
        (int) middle.y(),
        (int) (sprite.width() - middle.right()),
        (int) (sprite.height() - middle.bottom()),
        (before, after) -> cut((SpriteSheet) after, slice));
  }

  /** This panel at another size. */
  public NineSlice withSize(double width, double height) {
    return new NineSlice(parts, width, height, tiled);
  }

  /** This panel with its edges and middle repeated, or stretched as they are by default. */
  public NineSlice withTiling(boolean repeated) {
    return new NineSlice(parts, bounds.width(), bounds.height(), repeated);
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public void draw(Draw draw) {
    double y = 0;
    for (int row = 0; row < 3; row++) {
      double height = Tiling.span(row, parts.heights[0], parts.heights[2], bounds.height());
      double x = 0;
      for (int column = 0; column < 3; column++) {
        double width = Tiling.span(column, parts.widths[0], parts.widths[2], bounds.width());
        Sprite part = parts.sprites[3 * row + column];
        if (part != null) {
          double tileWidth = tiled && column == 1 ? part.width() : width;
          double tileHeight = tiled && row == 1 ? part.height() : height;
          Tiling.fill(Painter.of(draw), part, x, y, width, height, tileWidth, tileHeight, 0, 0);
        }
        x += width;
      }
      y += height;
    }
  }

  @Override
  public NineSlice reloaded(Object before, Object after) {
    return parts.whole.reloaded(before, after) == parts.whole
        ? this
        : new NineSlice(parts.recut.apply(before, after), bounds.width(), bounds.height(), tiled);
  }
}
