package dev.inlay.samples.dungeon;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Animation;
import dev.inlay.graphics.Effect;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionStart;
import dev.inlay.tilemap.MapTileLayer;
import java.time.Duration;

/** The fox. */
final class Player extends Fighter {
  /** The chest is open, and the game is won. */
  record FoundTreasure() {}

  static final int FULL_HEALTH = 5;

  private static final double SPEED = 72;
  private static final double SECONDS_PER_STRIKE = 0.32;

  private Vec facing = Vec.RIGHT;
  private double untilStrike;
  private int gems;
  private boolean hasKey;
  private boolean hasWon;

  Player(Vec position, Kit kit) {
    super(position, Groups.PLAYER, FULL_HEALTH, 1, kit);
    graphics().use(kit.fox.get());
    graphics().setOffset(new Vec(0, -7));
    on(
        Wounded.class,
        wounded -> {
          scene().camera().shake(2, Duration.ofMillis(200));
          actions().blink(Duration.ofMillis(60), Duration.ofMillis(60), 6);
        });
    on(
        Fell.class,
        fell -> {
          graphics().play("hurt");
          graphics().setEffect(Effect.grayscale());
        });
  }

  /** Burns the player on each tile of this layer. */
  void beware(MapTileLayer lava) {
    on(
        PostUpdate.class,
        step -> {
          if (lava.tileAt(position()).isPresent()) {
            emit(new Blow(facing.times(-1)));
          }
        });
  }

  @Override
  Vec steer(double dt) {
    Vec way = hasWon ? Vec.ZERO : input().direction("left", "right", "up", "down");
    facing = way.equals(Vec.ZERO) ? facing : way.normalized();
    graphics().play(way.equals(Vec.ZERO) ? "idle" : "run");
    untilStrike -= dt;
    if (input().isHeld("strike") && untilStrike <= 0 && !hasWon) {
      untilStrike = SECONDS_PER_STRIKE;
      strike();
    }
    return way.times(SPEED);
  }

  private void strike() {
    Vec direction = facing;
    Actor blade = addChild(kit.thing(direction.times(11).plus(0, -3), "slash"));
    blade.setRotation(direction.angle());
    blade.body().setCollider(Collider.circle(10));
    blade.body().setGroup(Groups.BLADE);
    blade.on(CollisionStart.class, hit -> hit.other().emit(new Blow(direction)));
    blade.on(Animation.Ended.class, ended -> blade.kill());
    audio().play(kit.swish.get());
  }

  @Override
  boolean isVulnerable() {
    return !hasWon && super.isVulnerable();
  }

  int gems() {
    return gems;
  }

  boolean hasKey() {
    return hasKey;
  }

  boolean hasWon() {
    return hasWon;
  }

  void takeGem() {
    gems++;
  }

  void takeKey() {
    hasKey = true;
  }

  void heal() {
    if (health() > 0) {
      setHealth(FULL_HEALTH);
    }
  }

  void triumph() {
    if (health() > 0) {
      hasWon = true;
      emit(new FoundTreasure());
    }
  }
}
