package dev.inlay.samples.jumper;

import dev.inlay.Actor;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.time.Easing;
import java.time.Duration;
import java.util.Locale;

/**
 * A platform that the frog passes from below and lands on. Its position is the middle of its top.
 */
final class Ledge extends Actor {
  enum Kind {
    TURF,
    /** Flies from side to side. */
    RAFT,
    /** Is gone for a while after each jump. */
    CLOUD,
    /** Throws the frog high. */
    MUSHROOM
  }

  private static final int REACH = 17;

  final Kind kind;

  Ledge(Vec position, Kind kind, SpriteSheet sheet) {
    super(position, Collider.of(new Rect(-REACH, 0, 2 * REACH, 6)).asOneWay());
    this.kind = kind;
    body().setType(BodyType.FIXED);
    graphics().play(sheet, kind.name().toLowerCase(Locale.ROOT));
    graphics().setAnchor(new Vec(0.5, 0.1));
    if (kind == Kind.RAFT) {
      Vec left = position.withX(REACH + 2);
      Vec right = position.withX(Jumper.WIDTH - REACH - 2);
      actions().repeatForever(trip -> trip.moveTo(right, 36).moveTo(left, 36));
    }
  }

  /** The frog has landed on it. */
  void tread() {
    if (kind == Kind.CLOUD) {
      body().setType(BodyType.PREVENT);
      actions()
          .fadeTo(0, Duration.ofMillis(200))
          .delay(Duration.ofSeconds(2))
          .fadeTo(1, Duration.ofMillis(300))
          .call(() -> body().setType(BodyType.FIXED));
    } else if (kind != Kind.RAFT) {
      actions()
          .moveBy(new Vec(0, 3), Duration.ofMillis(60), Easing.LINEAR)
          .moveBy(new Vec(0, -3), Duration.ofMillis(200), Easing.IN_OUT_SINE);
    }
  }
}
