package dev.inlay.samples.jumper;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.sprite.SpriteSheet;

/**
 * Flies to and fro. It stings a frog that rises into it, and is a springboard for one that falls.
 */
final class Wasp extends Actor {
  private static final int MARGIN = 12;

  Wasp(double y, SpriteSheet sheet) {
    super(new Vec(MARGIN, y), Collider.box(10, 8));
    graphics().use(sheet);
    setZ(1);
    actions()
        .repeatForever(
            patrol ->
                patrol
                    .call(() -> graphics().setFlipX(false))
                    .moveTo(new Vec(Jumper.WIDTH - MARGIN, y), 45)
                    .call(() -> graphics().setFlipX(true))
                    .moveTo(new Vec(MARGIN, y), 45));
  }

  /** Tumbles off the screen, harmless. */
  void drop() {
    actions().clear();
    graphics().setFlipY(true);
    body().setType(BodyType.PREVENT);
    body().setAcceleration(new Vec(0, Frog.GRAVITY));
  }
}
