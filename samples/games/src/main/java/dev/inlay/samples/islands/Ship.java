package dev.inlay.samples.islands;

import dev.inlay.Actor;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Sprite;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.particle.Particles;
import dev.inlay.sprite.SpriteSheet;

/** A flying boat that obeys its {@link Helm}, and scoops up water as it crosses the sea. */
final class Ship extends Actor {
  /** The last of the water has gone. */
  record RanDry() {}

  private static final double TURN_RATE = 3.2;
  private static final double DRAG = 2.2;
  private static final double CRUISE = 150;
  private static final double BOOST = 170;
  private static final double BRAKE = 80;
  private static final double SECONDS_TO_EMPTY = 3;
  private static final double SECONDS_TO_FILL = 1.2;

  final Helm helm = new Helm();
  private final Terrain terrain;
  private final Sprite shadow;
  private final ParticleEmitter water = trail(Plumes.WATER, -2, 0);
  private final ParticleEmitter spray = trail(Plumes.SPRAY, -6, 0);
  private final ParticleEmitter leftVapour = trail(Plumes.VAPOUR, 1, -12);
  private final ParticleEmitter rightVapour = trail(Plumes.VAPOUR, 1, 12);
  private double tank = 1;

  Ship(Vec position, SpriteSheet hull, Terrain terrain) {
    super(position);
    this.terrain = terrain;
    shadow = Sprite.of(hull, 0).withSize(18, 21).withTint(Hud.INK.withOpacity(0.3));
    graphics().use(hull);
    setZ(10);
    body().setDrag(DRAG);
    addComponent(helm);
    addComponent(new Pilot.Flown());
  }

  /** How full the tank is, from 0 to 1. */
  double tank() {
    return tank;
  }

  boolean isPouring() {
    return helm.dropping && tank > 0;
  }

  @Override
  protected void onPreUpdate(double dt) {
    double push = CRUISE + helm.thrust * (helm.thrust > 0 ? BOOST : BRAKE);
    body().setAngularVelocity(helm.turn * TURN_RATE);
    body().setAcceleration(Vec.ofAngle(rotation()).times(push));

    boolean scooping = !helm.dropping && tank < 1 && terrain.isSea(position());
    if (scooping) {
      tank = Math.min(1, tank + dt / SECONDS_TO_FILL);
    } else if (isPouring()) {
      tank = Math.max(0, tank - dt / SECONDS_TO_EMPTY);
      if (tank == 0) {
        emit(new RanDry());
      }
    }
    water.setEmitting(isPouring());
    spray.setEmitting(scooping);
    leftVapour.setEmitting(helm.thrust > 0);
    rightVapour.setEmitting(helm.thrust > 0);
  }

  /** The shadow falls the same way wherever the ship points. */
  @Override
  protected void onPreDraw(Draw draw) {
    draw.rotate(-rotation());
    draw.translate(7, 13);
    draw.rotate(rotation());
    draw.graphic(shadow, -shadow.width() / 2, -shadow.height() / 2);
  }

  private ParticleEmitter trail(Particles particles, double x, double y) {
    ParticleEmitter emitter = addChild(new ParticleEmitter(new Vec(x, y), particles));
    emitter.transform().setZ(-1);
    emitter.setEmitting(false);
    return emitter;
  }
}
