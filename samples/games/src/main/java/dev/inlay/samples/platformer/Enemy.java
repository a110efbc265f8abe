package dev.inlay.samples.platformer;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.time.Easing;
import java.time.Duration;

/** A creature that goes to and fro. It hurts, unless the player lands on it. */
final class Enemy extends Prop {
  /** The object's properties in Tiled: pixels to either side, and pixels a second. */
  record Patrol(double range, double speed) {}

  private static final double HEIGHT = 8;

  private final Kit kit;

  Enemy(Vec feet, String tag, Patrol patrol, Kit kit) {
    super(feet, kit.props.get(), tag);
    this.kit = kit;
    whenTouched(new Rect(-5, -HEIGHT, 10, HEIGHT), this::meet);
    actions()
        .repeatForever(
            round ->
                round
                    .call(() -> graphics().setFlipX(true))
                    .moveTo(feet.plus(-patrol.range(), 0), patrol.speed())
                    .call(() -> graphics().setFlipX(false))
                    .moveTo(feet.plus(patrol.range(), 0), patrol.speed()));
  }

  private void meet(Player player) {
    // A fast fall can end on the ground within one step, so where the player came from decides.
    boolean fromAbove = player.transform().previousPosition().y() < y() - HEIGHT / 2;
    if (!fromAbove) {
      player.die();
      return;
    }
    player.bounce();
    audio().play(kit.stomp.get());
    retire("sparkle");
    actions().clear().scaleTo(new Vec(1.5, 1.5), Duration.ofMillis(240), Easing.OUT_QUAD).die();
  }
}
