package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.texture.Region;
import dev.inlay.graphics.internal.texture.SpriteData;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.sprite.Frame;
import dev.inlay.sprite.Slice;
import dev.inlay.sprite.SpriteSheet;
import java.util.Objects;
import java.util.function.Function;

/**
 * An image, or a rectangle of one, with its top left at the origin. It never shows the pixels
 * around that rectangle, so sheets need no padding. Sprites are immutable.
 */
public final class Sprite implements Graphic {
  /** The asset that a sprite was cut from, and how to cut it again from a reloaded one. */
  private record Origin(Object asset, Function<Object, Region> cut) {}

  final Region region;
  final boolean flipX;
  final boolean flipY;
  final int tint;
  final SpriteData data;
  private final Origin origin;
  private final Rect bounds;

  private Sprite(
      Origin origin,
      Region region,
      double width,
      double height,
      boolean flipX,
      boolean flipY,
      int tint) {
    this.origin = origin;
    this.region = region;
    this.bounds = new Rect(0, 0, width, height);
    this.flipX = flipX;
    this.flipY = flipY;
    this.tint = tint;
    data = new SpriteData(region, width, height, flipX, flipY, tint);
  }

  /** The whole of an image. */
  public static Sprite of(Image image) {
    return cut(image, asset -> Region.of((Image) asset));
  }

  /** A rectangle of an image, which must lie inside it. */
  public static Sprite of(Image image, int x, int y, int width, int height) {
    return of(image).crop(x, y, width, height);
  }

  /** One frame of a sheet, counted from 0. */
  public static Sprite of(SpriteSheet sheet, int frame) {
    return cut(sheet, asset -> regionOf(((SpriteSheet) asset).frame(frame)));
  }

  /** What a slice of a sheet holds in the first frame that has it. */
  public static Sprite of(SpriteSheet sheet, String slice) {
    return cut(
        sheet,
        asset -> {
          Slice.Key key = firstKey((SpriteSheet) asset, slice);
          Rect area = key.bounds();
          return regionOf(((SpriteSheet) asset).frame(key.frame()))
              .window((int) area.x(), (int) area.y(), (int) area.width(), (int) area.height());
        });
  }

  static Slice.Key firstKey(SpriteSheet sheet, String name) {
    Slice slice = sheet.slice(name);
    return slice.keys().stream()
        .flatMap(key -> slice.at(key.frame()).stream())
        .findFirst()
        .orElseThrow(() -> Arguments.refused("Slice \"" + name + "\" is empty."));
  }

  private static Sprite cut(Object asset, Function<Object, Region> how) {
    Region region = how.apply(asset);
    return new Sprite(
        new Origin(asset, how),
        region,
        region.canvasWidth(),
        region.canvasHeight(),
        false,
        false,
        Argb.WHITE);
  }

  // A trimmed side takes back one clear pixel, so that its edge blends as it did before trimming.
  private static Region regionOf(Frame frame) {
    Rect area = frame.region();
    Vec offset = frame.offset();
    Image page = frame.page();
    int left = offset.x() > 0 && area.x() > 0 ? 1 : 0;
    int top = offset.y() > 0 && area.y() > 0 ? 1 : 0;
    int right = offset.x() + area.width() < frame.width() && area.right() < page.width() ? 1 : 0;
    int bottom =
        offset.y() + area.height() < frame.height() && area.bottom() < page.height() ? 1 : 0;
    return new Region(
        page,
        (int) area.x() - left,
        (int) area.y() - top,
        (int) area.width() + left + right,
        (int) area.height() + top + bottom,
        (int) offset.x() - left,
        (int) offset.y() - top,
        frame.width(),
        frame.height(),
        null);
  }

  /** The width as drawn. */
  public double width() {
    return bounds.width();
  }

  /** The height as drawn. */
  public double height() {
    return bounds.height();
  }

  /** A part of this sprite at the same scale, given in the pixels of its unflipped picture. */
  public Sprite crop(int x, int y, int width, int height) {
    Origin part = new Origin(origin.asset, origin.cut.andThen(r -> r.crop(x, y, width, height)));
    return recut(part, region.crop(x, y, width, height));
  }

  /** This sprite stretched to a size. */
  public Sprite withSize(double width, double height) {
    Arguments.notNegative("sprite's width", width);
    Arguments.notNegative("sprite's height", height);
    return new Sprite(origin, region, width, height, flipX, flipY, tint);
  }

  /** This sprite mirrored left to right, or not. */
  public Sprite withFlipX(boolean flip) {
    return new Sprite(origin, region, width(), height(), flip, flipY, tint);
  }

  /** This sprite mirrored top to bottom, or not. */
  public Sprite withFlipY(boolean flip) {
    return new Sprite(origin, region, width(), height(), flipX, flip, tint);
  }

  /** This sprite with its colours multiplied; the tint's alpha is its opacity. */
  public Sprite withTint(Color color) {
    return new Sprite(origin, region, width(), height(), flipX, flipY, color.toArgb());
  }

  /** This sprite with an opacity from 0 to 1, in place of its tint's alpha. */
  public Sprite withOpacity(double opacity) {
    return withTint(Color.argb(tint).withOpacity(Arguments.inRange("opacity", opacity, 0, 1)));
  }

  /** This sprite with a sampling of its own, in place of the engine's. */
  public Sprite withSampling(Sampling sampling) {
    return recut(origin, region.sampled(Objects.requireNonNull(sampling, "sampling")));
  }

  @Override
  public Rect bounds() {
    return bounds;
  }

  @Override
  public void draw(Draw draw) {
    Painter.of(draw).sprite(data);
  }

  @Override
  public Sprite reloaded(Object before, Object after) {
    if (origin.asset != before) {
      return this;
    }
    Region fresh = origin.cut.apply(after).sampled(region.sampling());
    return recut(new Origin(after, origin.cut), fresh);
  }

  @Override
  public String toString() {
    return "a %sx%s sprite".formatted(region.canvasWidth(), region.canvasHeight());
  }

  /** Draws the part between two corners, given from 0 to 1 across the sprite as it shows. */
  void drawPart(
      Painter painter,
      double left,
      double top,
      double right,
      double bottom,
      double x,
      double y,
      double width,
      double height) {
    painter.part(
        region,
        (flipX ? 1 - right : left) * region.canvasWidth(),
        (flipY ? 1 - bottom : top) * region.canvasHeight(),
        (flipX ? 1 - left : right) * region.canvasWidth(),
        (flipY ? 1 - top : bottom) * region.canvasHeight(),
        flipX ? x + width : x,
        flipY ? y + height : y,
        flipX ? -width : width,
        flipY ? -height : height,
        tint);
  }

  private Sprite recut(Origin from, Region other) {
    return new Sprite(
        from,
        other,
        width() * other.canvasWidth() / region.canvasWidth(),
        height() * other.canvasHeight() / region.canvasHeight(),
        flipX,
        flipY,
        tint);
  }
}
