package dev.inlay.pixelart;

import dev.inlay.Actor;
import dev.inlay.check.Arguments;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.Sprite;
import dev.inlay.graphics.text.TextAlign;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.physics.Collider;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A picture made in code, cropped to its pixels, and optionally set in a box. It is immutable, and
 * makes its {@link #image} once, so actors made from one share a texture.
 *
 * <p>Sizes, padding, borders and positions are in the game's pixels, whatever the pixel size.
 */
public final class PixelArt {
  private static final int LONGEST_SIDE = 8192;

  private final Cells cells;
  private final Color color;
  private final int pixelSize;
  private final Placement placement;
  private final Frame frame;
  private @Nullable Image image;

  private PixelArt(Cells cells, Color color, int pixelSize, Placement placement, Frame frame) {
    this.cells = cells;
    this.color = color;
    this.pixelSize = pixelSize;
    this.placement = placement;
    this.frame = frame;
    requireFits((long) width(), (long) height());
  }

  /**
   * Art in which every character but white space is a pixel of one {@linkplain #withColor colour}.
   */
  public static PixelArt ascii(String art) {
    return ascii(art, List.of());
  }

  /**
   * Art in which {@code 0-9} are the palette's first 10 colours, {@code a-z} the next 26 and {@code
   * A-Z} the 26 after. Any other character but white space has the {@linkplain #withColor plain
   * colour}.
   *
   * @throws IllegalArgumentException with the line and column, for a colour that the palette lacks
   */
  public static PixelArt ascii(String art, List<Color> palette) {
    return of(AsciiArt.read(art, palette));
  }

  /** Art from pixels in any order and anywhere. Without any, it is one clear pixel. */
  public static PixelArt of(List<Pixel> pixels) {
    return new PixelArt(Cells.of(pixels), Color.WHITE, 1, Placement.SNUG, Frame.NONE);
  }

  /** Text, whose lines lie left. */
  public static PixelArt text(String text, PixelFont font) {
    return text(text, font, TextAlign.LEFT);
  }

  /** Text, whose lines are aligned with each other. Justified lines lie left. */
  public static PixelArt text(String text, PixelFont font, TextAlign align) {
    return of(
        font.pixels(text, align == TextAlign.CENTER ? 0.5 : align == TextAlign.RIGHT ? 1 : 0));
  }

  /**
   * A collider that covers exactly the pixels of any image that are not clear, for an actor that
   * shows the image at its centre.
   *
   * @throws IllegalArgumentException if all pixels are clear
   */
  public static Collider colliderOf(Image image) {
    List<Collider> parts = outlinesOf(image).stream().map(Collider::of).toList();
    if (parts.isEmpty()) {
      throw Arguments.refused(
          "All pixels of " + image + " are clear, so it has no shape to collide as.");
    }
    return parts.size() == 1 ? parts.get(0) : Collider.composite(parts);
  }

  /** This with another colour for the pixels that have none of their own. It starts as white. */
  public PixelArt withColor(Color plain) {
    return new PixelArt(cells, Objects.requireNonNull(plain, "plain"), pixelSize, placement, frame);
  }

  /** This with each pixel drawn as a square of this side. It starts as 1. */
  public PixelArt withPixelSize(int side) {
    return new PixelArt(cells, color, Arguments.atLeast("side", side, 1), placement, frame);
  }

  /** This in a box of a fixed size, border included. Art that reaches beyond it is cut off. */
  public PixelArt withSize(int width, int height) {
    Vec size = Vec.of(Arguments.atLeast("width", width, 1), Arguments.atLeast("height", height, 1));
    return with(new Placement(size, placement.padding(), placement.anchor(), placement.position()));
  }

  /** This with room between the art and the border. */
  public PixelArt withPadding(int pixels) {
    int padding = Arguments.atLeast("padding", pixels, 0);
    return with(new Placement(placement.size(), padding, placement.anchor(), placement.position()));
  }

  /**
   * This with another point of the art, from (0, 0) at its top left to (1, 1), to place it by. The
   * anchor starts as the middle. Without a {@linkplain #withPosition position} it lies at the same
   * point of the room inside the padding, so that (0, 0) puts the art in the top left corner.
   */
  public PixelArt withAnchor(Vec anchor) {
    return with(
        new Placement(
            placement.size(), placement.padding(), finite("anchor", anchor), placement.position()));
  }

  /** This with the art's anchor at a point, measured from the box's top left. */
  public PixelArt withPosition(Vec position) {
    return with(
        new Placement(
            placement.size(),
            placement.padding(),
            placement.anchor(),
            finite("position", position)));
  }

  /** This with the box filled. */
  public PixelArt withBackground(Color fill) {
    Objects.requireNonNull(fill, "fill");
    return with(new Frame(fill, frame.border(), frame.borderWidth(), frame.cornerRadius()));
  }

  /** This with a border around the box, which grows by it unless it has a fixed size. */
  public PixelArt withBorder(Color line, int width) {
    Objects.requireNonNull(line, "line");
    return with(
        new Frame(
            frame.background(), line, Arguments.atLeast("width", width, 0), frame.cornerRadius()));
  }

  /** This with the corners of background and border rounded. */
  public PixelArt withCornerRadius(int radius) {
    return with(
        new Frame(
            frame.background(),
            frame.border(),
            frame.borderWidth(),
            Arguments.atLeast("radius", radius, 0)));
  }

  /** The width of the whole picture, box included. */
  public double width() {
    return placement.boxSize(artSize(), frame.borderWidth()).x();
  }

  /** The height of the whole picture, box included. */
  public double height() {
    return placement.boxSize(artSize(), frame.borderWidth()).y();
  }

  /** The whole picture. */
  public Image image() {
    if (image == null) {
      Image art = cells.image(color);
      Vec corner = placement.corner(artSize(), frame.borderWidth());
      int width = (int) width();
      int height = (int) height();
      image =
          Image.generate(
              width,
              height,
              (x, y) -> {
                double column = Math.floor((x - corner.x()) / pixelSize);
                double row = Math.floor((y - corner.y()) / pixelSize);
                boolean inside =
                    column >= 0 && row >= 0 && column < art.width() && row < art.height();
                return Frame.over(
                    inside ? art.argb((int) column, (int) row) : 0,
                    frame.argb(x, y, width, height));
              });
    }
    return image;
  }

  /** The picture as a graphic, which keeps its square pixels whatever the engine's sampling. */
  public Sprite sprite() {
    return Sprite.of(image()).withSampling(Sampling.PIXEL_ART);
  }

  /** A new actor that shows the picture, centred on a position. It has no collider. */
  public Actor actor(Vec position) {
    Actor actor = new Actor(position);
    actor.graphics().use(sprite());
    return actor;
  }

  /**
   * Polygons that together cover exactly the picture's pixels that are not clear, measured from its
   * middle. They may be concave. Each island is one polygon, or several if it has a hole.
   */
  public List<Polygon> outlines() {
    return outlinesOf(image());
  }

  /**
   * The {@link #outlines} as a collider, which fits an {@link #actor}.
   *
   * @throws IllegalArgumentException if all pixels are clear
   */
  public Collider collider() {
    return colliderOf(image());
  }

  @Override
  public String toString() {
    return "%sx%s pixel art".formatted((int) width(), (int) height());
  }

  static void requireFits(long width, long height) {
    if (width > LONGEST_SIDE || height > LONGEST_SIDE) {
      throw Arguments.refused(
          "Pixel art can be %s pixels a side, but this would be %sx%s."
              .formatted(LONGEST_SIDE, width, height));
    }
  }

  private static List<Polygon> outlinesOf(Image image) {
    Vec corner = Vec.of(image.width(), image.height()).times(-0.5);
    return Outlines.trace(image).stream().map(outline -> outline.translated(corner)).toList();
  }

  private Vec artSize() {
    return Vec.of(cells.width(), cells.height()).times(pixelSize);
  }

  private PixelArt with(Placement other) {
    return new PixelArt(cells, color, pixelSize, other, frame);
  }

  private PixelArt with(Frame other) {
    return new PixelArt(cells, color, pixelSize, placement, other);
  }

  private static Vec finite(String name, Vec point) {
    if (!point.isFinite()) {
      throw Arguments.invalid(name, "finite", point);
    }
    return point;
  }
}
