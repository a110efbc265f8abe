package dev.inlay.samples.stacks;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.image.Color;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;

/** A heavy ball on a rope joint. The actor itself is the hook that the ball hangs from. */
final class WreckingBall extends Actor {
  private static final double RADIUS = 11;
  private static final Color STEEL = Color.rgb(0xa9b1c7);

  final Actor ball;

  WreckingBall(Vec hook, double length, Kit kit) {
    super(hook);
    ball = new Actor(hook.plus(0, length), Collider.circle(RADIUS));
    ball.graphics().play(kit.wreckingBall.get(), "ball");
    ball.body().setType(BodyType.ACTIVE);
    ball.body().setMass(60);
    ball.body().setBounce(0.5);
    ball.body().setDrag(0.3);
  }

  @Override
  protected void onInitialize() {
    scene().add(ball).setZ(z());
    scene().physics().joints().rope(body(), position(), ball.body(), eye());
  }

  /** A joint is invisible, so the game draws the cable. */
  @Override
  protected void onPreDraw(Draw draw) {
    Vec end = eye().minus(position());
    draw.line(0, 0, end.x(), end.y(), Stacks.INK, 3);
    draw.line(0, 0, end.x(), end.y(), STEEL, 1);
  }

  private Vec eye() {
    return ball.position().plus(new Vec(0, -RADIUS).rotated(ball.rotation()));
  }
}
