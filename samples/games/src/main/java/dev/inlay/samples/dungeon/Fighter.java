package dev.inlay.samples.dungeon;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionGroup;
import java.time.Duration;

/** Anyone who walks and can be hurt. Whatever hurts only emits a {@link Blow} on its victim. */
abstract class Fighter extends Actor {
  /** A blow that throws the victim this way. */
  record Blow(Vec direction) {}

  /** A blow has landed, and left this much health. */
  record Wounded(int health) {}

  /** The last health is gone. */
  record Fell() {}

  private static final double REELING_SECONDS = 0.18;
  private static final double KNOCKBACK = 150;

  final Kit kit;
  private final double mercySeconds;
  private int health;
  private double sinceBlow = Double.POSITIVE_INFINITY;

  Fighter(Vec position, CollisionGroup group, int health, double mercySeconds, Kit kit) {
    super(position, Collider.circle(5));
    this.kit = kit;
    this.health = health;
    this.mercySeconds = mercySeconds;
    body().setType(BodyType.ACTIVE);
    body().setGroup(group);
    on(Blow.class, this::suffer);
  }

  /** The velocity that it wants in this step. */
  abstract Vec steer(double dt);

  final int health() {
    return health;
  }

  final void setHealth(int newHealth) {
    health = newHealth;
  }

  boolean isVulnerable() {
    return health > 0 && sinceBlow >= mercySeconds;
  }

  private void suffer(Blow blow) {
    if (!isVulnerable()) {
      return;
    }
    health--;
    sinceBlow = 0;
    setVelocity(blow.direction().normalized().times(KNOCKBACK));
    actions().flash(Color.WHITE, Duration.ofMillis(250));
    audio().play(kit.thud.get());
    emit(health > 0 ? new Wounded(health) : new Fell());
  }

  @Override
  protected final void onPreUpdate(double dt) {
    sinceBlow += dt;
    if (sinceBlow > REELING_SECONDS) {
      Vec velocity = health > 0 ? steer(dt) : Vec.ZERO;
      setVelocity(velocity);
      if (velocity.x() != 0) {
        graphics().setFlipX(velocity.x() < 0);
      }
    }
  }
}
