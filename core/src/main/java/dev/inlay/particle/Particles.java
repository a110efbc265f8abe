package dev.inlay.particle;

import dev.inlay.check.Arguments;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.BlendMode;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.time.internal.Seconds;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A kind of particle: where it starts, how it moves and how it looks. It is immutable, so any
 * number of {@linkplain ParticleEmitter emitters} can share one.
 */
public final class Particles {
  /** Where around the emitter a particle starts. */
  enum Area {
    RECTANGLE,
    CIRCLE
  }

  final Area area;
  final Vec extent;
  final double rate;
  final int capacity;
  final Range life;
  final Range speed;
  final Range angle;
  final boolean outward;
  final Vec acceleration;
  final double drag;
  final Range rotation;
  final Range spin;
  final Range size;
  final double endScale;
  final Color firstColor;
  final Color secondColor;
  final @Nullable Color endColor;
  final boolean fadeOut;
  final Graphic graphic;
  final BlendMode blendMode;
  final boolean attached;

  private Particles(Builder from) {
    area = from.area;
    extent = from.extent;
    rate = from.rate;
    capacity = from.capacity;
    life = from.life;
    speed = from.speed;
    angle = from.angle;
    outward = from.outward;
    acceleration = from.acceleration;
    drag = from.drag;
    rotation = from.rotation;
    spin = from.spin;
    double naturalSize = from.graphic.bounds().width();
    size = from.size != null ? from.size : new Range(naturalSize, naturalSize);
    endScale = from.endScale;
    firstColor = from.firstColor;
    secondColor = from.secondColor;
    endColor = from.endColor;
    fadeOut = from.fadeOut;
    graphic = from.graphic;
    blendMode = from.blendMode;
    attached = from.attached;
  }

  /**
   * Starts from white squares of 2 pixels that fly from a point in all directions, at 20 to 60
   * pixels a second, for a second, and come only in bursts.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Where a method takes two values, each particle gets its own from between them. */
  public static final class Builder {
    private static final int MOST_PARTICLES = 1 << 22;
    private static final Graphic SQUARE = Sprite.of(Image.filled(1, 1, Color.WHITE)).withSize(2, 2);
    private static final Graphic DISC =
        Sprite.of(disc(64)).withSampling(Sampling.SMOOTH).withSize(2, 2);

    private Area area = Area.RECTANGLE;
    private Vec extent = Vec.ZERO;
    private double rate;
    private int capacity = 10_000;
    private Range life = new Range(1, 1);
    private Range speed = new Range(20, 60);
    private Range angle = new Range(-Math.PI, Math.PI);
    private boolean outward;
    private Vec acceleration = Vec.ZERO;
    private double drag;
    private Range rotation = new Range(0, 0);
    private Range spin = new Range(0, 0);
    private @Nullable Range size;
    private double endScale = 1;
    private Color firstColor = Color.WHITE;
    private Color secondColor = Color.WHITE;
    private @Nullable Color endColor;
    private boolean fadeOut;
    private Graphic graphic = SQUARE;
    private BlendMode blendMode = BlendMode.NORMAL;
    private boolean attached;

    private Builder() {}

    /** Starts particles anywhere within a circle around the emitter. */
    public Builder fromCircle(double radius) {
      extent = Vec.of(Arguments.notNegative("radius", radius), radius);
      area = Area.CIRCLE;
      return this;
    }

    /** Starts particles anywhere within a rectangle centred on the emitter. */
    public Builder fromRectangle(double width, double height) {
      extent =
          Vec.of(Arguments.notNegative("width", width), Arguments.notNegative("height", height));
      area = Area.RECTANGLE;
      return this;
    }

    /** How many particles a second an emitter makes by itself; none by default. */
    public Builder rate(double perSecond) {
      rate = Arguments.notNegative("rate", perSecond);
      return this;
    }

    /** The most that one emitter keeps alive, 10,000 by default. While full, it makes no more. */
    public Builder capacity(int particles) {
      Arguments.inRange("capacity", particles, 1, MOST_PARTICLES);
      capacity = particles;
      return this;
    }

    /** How long each particle lasts. */
    public Builder life(Duration time) {
      return life(time, time);
    }

    /** How long each particle lasts. */
    public Builder life(Duration least, Duration most) {
      life = Range.of("life", Seconds.of(least, "life"), Seconds.of(most, "life"));
      return this;
    }

    /** The speed at the start, in pixels a second. */
    public Builder speed(double least, double most) {
      speed = Range.of("speed", least, most);
      return this;
    }

    /**
     * Sends particles into a cone, which turns with the emitter.
     *
     * @param radians its middle, clockwise from the right
     * @param spread its whole width in radians
     */
    public Builder direction(double radians, double spread) {
      angle =
          Range.of(
              "direction",
              radians - Arguments.notNegative("spread", spread) / 2,
              radians + spread / 2);
      outward = false;
      return this;
    }

    /** Sends each particle straight away from the middle of its circle or rectangle. */
    public Builder outward() {
      outward = true;
      return this;
    }

    /** A pull such as gravity or wind, in pixels a second squared. The scene's gravity has none. */
    public Builder acceleration(Vec pull) {
      if (!pull.isFinite()) {
        throw Arguments.invalid("acceleration", "finite", pull);
      }
      acceleration = pull;
      return this;
    }

    /** How quickly particles slow down: after a second, e to the power of minus this is left. */
    public Builder drag(double perSecond) {
      drag = Arguments.notNegative("drag", perSecond);
      return this;
    }

    /** The angle at the start, in radians from the emitter's. */
    public Builder rotation(double least, double most) {
      rotation = Range.of("rotation", least, most);
      return this;
    }

    /** The turning speed, in radians a second. */
    public Builder spin(double least, double most) {
      spin = Range.of("spin", least, most);
      return this;
    }

    /** The width at the start, in pixels. By default it is 2, or the graphic's own. */
    public Builder size(double least, double most) {
      size = Range.of("size", Arguments.notNegative("size", least), most);
      return this;
    }

    /** What a particle's size has been multiplied by when its life ends; 0 shrinks it away. */
    public Builder endScale(double factor) {
      endScale = Arguments.notNegative("endScale", factor);
      return this;
    }

    /** The colour at the start, which tints the graphic. */
    public Builder color(Color color) {
      return color(color, color);
    }

    /** The colour at the start, a mix of these two, which tints the graphic. */
    public Builder color(Color first, Color second) {
      firstColor = Objects.requireNonNull(first, "first");
      secondColor = Objects.requireNonNull(second, "second");
      return this;
    }

    /** The colour that every particle has turned into when its life ends. */
    public Builder endColor(Color color) {
      endColor = Objects.requireNonNull(color, "color");
      return this;
    }

    /** Fades each particle to nothing over its life. */
    public Builder fadeOut() {
      fadeOut = true;
      return this;
    }

    /** Draws discs instead of squares. */
    public Builder round() {
      return graphic(DISC);
    }

    /** Draws this, centred on each particle, instead of squares. An animation plays from birth. */
    public Builder graphic(Graphic picture) {
      double width = picture.bounds().width();
      if (!(width > 0 && width < Graphic.UNBOUNDED.width())) {
        throw Arguments.refused(
            "A particle's graphic needs a width, but " + picture + " has none.");
      }
      graphic = picture;
      return this;
    }

    /** How particles combine with what is behind them; {@link BlendMode#ADD} makes them glow. */
    public Builder blendMode(BlendMode mode) {
      blendMode = Objects.requireNonNull(mode, "mode");
      return this;
    }

    /**
     * Makes particles move, turn and scale with their emitter. By default it leaves them behind.
     */
    public Builder attached() {
      attached = true;
      return this;
    }

    /** The particles as set so far. The builder can go on to make others. */
    public Particles build() {
      return new Particles(this);
    }

    private static Image disc(int side) {
      double radius = side / 2.0;
      return Image.generate(
          side,
          side,
          (x, y) -> {
            double inside = radius - Math.hypot(x + 0.5 - radius, y + 0.5 - radius);
            return Color.WHITE.withOpacity(inside + 0.5).toArgb();
          });
    }
  }
}
