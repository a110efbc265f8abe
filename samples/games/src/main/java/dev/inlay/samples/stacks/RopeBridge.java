package dev.inlay.samples.stacks;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Body;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.JointBroken;

/** Slats that are hinged end to end, and part under a hard blow. The actor holds both ends. */
final class RopeBridge extends Actor {
  private static final double SLAT_LENGTH = 12;
  private static final double SAG = 12;
  private static final double BREAK_FORCE = 450_000;

  private final Vec span;
  private final Kit kit;

  RopeBridge(Vec start, Vec span, Kit kit) {
    super(start);
    this.span = span;
    this.kit = kit;
  }

  @Override
  protected void onInitialize() {
    int slats = (int) Math.round(span.length() / SLAT_LENGTH);
    Body previous = body();
    for (int i = 0; i < slats; i++) {
      Vec from = pointAt((double) i / slats);
      Body slat = addSlat(from, pointAt((i + 1.0) / slats)).body();
      hinge(previous, slat, from);
      previous = slat;
    }
    hinge(previous, body(), pointAt(1));
  }

  /** A parabola, which is how a bridge hangs under its own weight. */
  private Vec pointAt(double share) {
    return position().plus(span.times(share)).plus(0, 4 * SAG * share * (1 - share));
  }

  private Actor addSlat(Vec from, Vec to) {
    Actor slat = scene().add(new Actor(from.lerp(to, 0.5), Collider.capsule(SLAT_LENGTH, 5)));
    slat.setRotation(to.minus(from).angle());
    slat.setZ(z());
    slat.graphics().play(kit.pieces.get(), "slat");
    slat.body().setType(BodyType.ACTIVE);
    slat.body().setMass(4);
    slat.body().setBounce(0);
    slat.body().setDrag(2);
    slat.on(JointBroken.class, broken -> audio().play(kit.knock.get()).setPitch(2));
    return slat;
  }

  private void hinge(Body a, Body b, Vec pivot) {
    scene().physics().joints().revolute(a, b, pivot).setBreakForce(BREAK_FORCE);
  }
}
