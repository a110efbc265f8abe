package dev.inlay.samples.stacks;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.image.Color;
import dev.inlay.physics.Collider;

/** Follows the pointer, and lobs balls that pass through wherever that is. */
final class Cannon extends Actor {
  private static final double PACE = 430;
  private static final double BARREL_LENGTH = 20;
  private static final Color DOT = Color.rgb(0xfff9ee);

  private final Kit kit;
  private final Actor barrel = addChild(new Actor());
  private Vec launch = Vec.RIGHT;
  private double flightTime;
  private int balls = 5;

  Cannon(Vec position, Kit kit) {
    super(position);
    this.kit = kit;
    barrel.graphics().play(kit.beams.get(), "barrel");
    addChild(new Actor(new Vec(0, 6))).graphics().play(kit.pieces.get(), "carriage");
  }

  int balls() {
    return balls;
  }

  void fireAt(Vec target) {
    aimAt(target);
    balls--;
    Vec muzzle = pointAfter(BARREL_LENGTH / launch.length());
    Block ball = scene().add(new Block(muzzle, Collider.circle(6), Block.Kind.BALL, kit));
    ball.setVelocity(launch.plus(gravity().times(BARREL_LENGTH / launch.length())));
    ball.setZ(z());
    audio().play(kit.shot.get());
    barrel.setPosition(launch.normalized().times(-5));
    barrel.actions().clear().moveTo(Vec.ZERO, 20);
  }

  @Override
  protected void onPreUpdate(double dt) {
    aimAt(input().pointer().worldPosition());
  }

  @Override
  protected void onPreDraw(Draw draw) {
    for (double time = 0.08; balls > 0 && time < flightTime; time += 0.04) {
      Vec dot = pointAfter(time).minus(position());
      draw.fillCircle(dot.x(), dot.y(), 2, Stacks.INK);
      draw.fillCircle(dot.x(), dot.y(), 1.2, DOT);
    }
  }

  private void aimAt(Vec target) {
    Vec way = new Vec(Math.max(2 * BARREL_LENGTH, target.x() - x()), target.y() - y());
    flightTime = way.length() / PACE;
    launch = way.times(1 / flightTime).minus(gravity().times(flightTime / 2));
    barrel.setRotation(launch.angle());
  }

  private Vec pointAfter(double seconds) {
    return position().plus(launch.times(seconds)).plus(gravity().times(seconds * seconds / 2));
  }

  private Vec gravity() {
    return scene().physics().gravity();
  }
}
