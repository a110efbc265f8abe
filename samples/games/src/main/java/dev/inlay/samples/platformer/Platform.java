package dev.inlay.samples.platformer;

import dev.inlay.Actor;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sprite;
import dev.inlay.graphics.ThreeSlice;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.tilemap.Default;
import dev.inlay.time.Easing;
import java.time.Duration;

/**
 * A plank of any length that can be jumped through from below. One that moves carries its rider.
 */
final class Platform extends Actor {
  /** The object's properties in Tiled: how far it travels, in pixels. */
  record Route(@Default("0") int travelX, @Default("0") int travelY) {}

  private static final int PART = 8;
  private static final Duration TRIP = Duration.ofMillis(2200);
  private static final Duration STOP = Duration.ofMillis(600);

  Platform(Rect bounds, Route route, Kit kit) {
    super(bounds.center(), Collider.box(bounds.width(), bounds.height()).asOneWay());
    body().setType(BodyType.FIXED);
    Vec travel = new Vec(route.travelX(), route.travelY());
    boolean moves = !travel.equals(Vec.ZERO);
    Sprite art = Sprite.of(kit.panels.get(), moves ? "raft" : "plank");
    graphics().use(ThreeSlice.horizontal(part(art, 0), part(art, 1), part(art, 2), bounds.width()));
    if (moves) {
      actions()
          .repeatForever(
              round ->
                  round
                      .delay(STOP)
                      .moveBy(travel, TRIP, Easing.IN_OUT_SINE)
                      .delay(STOP)
                      .moveBy(travel.times(-1), TRIP, Easing.IN_OUT_SINE));
    }
  }

  private static Sprite part(Sprite art, int number) {
    return art.crop(number * PART, 0, PART, PART);
  }
}
