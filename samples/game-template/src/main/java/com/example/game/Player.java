package com.example.game;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.sprite.SpriteSheet;

/** Walks where the keys say, until something solid is in the way. */
final class Player extends Actor {
  private static final double PIXELS_PER_SECOND = 80;

  Player(Vec position, SpriteSheet sheet) {
    super(position, Collider.box(10, 10));
    body().setType(BodyType.ACTIVE);
    graphics().use(sheet);
    graphics().setAnchor(new Vec(0.5, 0.75));
  }

  @Override
  protected void onInitialize() {
    input().bind("left", Key.LEFT, Key.A);
    input().bind("right", Key.RIGHT, Key.D);
    input().bind("up", Key.UP, Key.W);
    input().bind("down", Key.DOWN, Key.S);
  }

  @Override
  protected void onPreUpdate(double dt) {
    Vec direction = input().direction("left", "right", "up", "down");
    setVelocity(direction.times(PIXELS_PER_SECOND));
    graphics().play(direction.equals(Vec.ZERO) ? "idle" : "run");
    if (direction.x() != 0) {
      graphics().setFlipX(direction.x() < 0);
    }
  }
}
