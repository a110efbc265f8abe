package dev.inlay.samples.jumper;

import dev.inlay.Actor;
import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.aseprite.Aseprite;
import dev.inlay.audio.Sound;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.Query;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;
import java.time.Duration;

/** One run. The ground is at y = 0, so a height is a negative y. */
final class Ascent extends Scene {
  private static final String PASSING = "passing";

  /** The height in pixels at which the game is at its hardest. */
  private static final double SUMMIT = 6000;

  private final Resource<SpriteSheet> frogSheet = load(Aseprite.sheet("jumper/frog.aseprite"));
  private final Resource<SpriteSheet> wasp = load(Aseprite.sheet("jumper/wasp.aseprite"));
  private final Resource<SpriteSheet> ledges = load(Aseprite.sheet("jumper/ledges.aseprite"));
  private final Resource<SpriteSheet> signs = load(Aseprite.sheet("jumper/signs.aseprite"));
  private final Resource<Image> pond = load(Assets.image("jumper/pond.png"));
  private final Resource<Sound> hop = load(Assets.sound("jumper/hop.wav"));
  private final Resource<Sound> boing = load(Assets.sound("jumper/boing.wav"));
  private final Resource<Sound> ouch = load(Assets.sound("jumper/ouch.wav"));
  private final Sky sky = new Sky(this);
  private final Frog frog = new Frog();
  private final Hud hud = new Hud();
  private final Query passing = world().query(Filter.ofTags(PASSING));
  private double builtUpTo;
  private int metres;
  private int bestBefore;

  @Override
  protected void onInitialize() {
    physics().setGravity(new Vec(0, Frog.GRAVITY));
    add(sky);
    addGround();
    add(frog).graphics().use(frogSheet.get());
    add(hud).showLives(signs.get(), frog.lives());

    frog.on(
        Frog.Leapt.class,
        leap ->
            audio()
                .play((leap.high() ? boing : hop).get(), 0.6)
                .setPitch(random().nextDouble(0.95, 1.1)));
    frog.on(Frog.Hurt.class, hurt -> loseLife());

    // The camera only ever rises, which is what makes a fall dangerous.
    camera().setPosition(Jumper.WIDTH / 2.0, 32 - Jumper.HEIGHT / 2.0);
    camera().addStrategy((camera, dt) -> new Vec(camera.x(), Math.min(camera.y(), frog.y() + 16)));
    buildAhead();
  }

  @Override
  protected void onActivate(SceneSwitch change) {
    bestBefore = change.findData(Score.class).map(Score::best).orElse(0);
    if (bestBefore > 0) {
      addWriting("- - - - - - best - - - - - -", -bestBefore * Score.PIXELS_A_METRE);
    }
  }

  @Override
  protected void onPostUpdate(double dt) {
    metres = Math.max(metres, (int) (-frog.y() / Score.PIXELS_A_METRE));
    hud.showHeight(metres);
    buildAhead();
    double bottom = camera().y() + Jumper.HEIGHT / 2.0;
    passing.forEach(
        entity -> {
          if (entity.transform().y() > bottom + 64) {
            entity.kill();
          }
        });
    if (frog.y() > bottom + 24) {
      frog.fallOut();
    }
  }

  private void loseLife() {
    audio().play(ouch.get());
    camera().shake(3, Duration.ofMillis(300));
    hud.showLives(signs.get(), frog.lives());
    if (frog.lives() == 0) {
      after(Duration.ofMillis(700), () -> goTo("game over").carry(new Score(metres, bestBefore)));
    }
  }

  private void buildAhead() {
    while (builtUpTo > camera().y() - Jumper.HEIGHT) {
      double hardness = Math.min(1, -builtUpTo / SUMMIT);
      // Even the widest gap is well within a jump, and the sides wrap, so there is always a way.
      builtUpTo -= Math.round(random().nextDouble(24 + 20 * hardness, 38 + 22 * hardness));
      Vec place = new Vec(random().nextInt(20, Jumper.WIDTH - 20), builtUpTo);
      add(new Ledge(place, chooseKind(hardness), ledges.get())).addTag(PASSING);
      if (hardness > 0.1 && random().chance(0.05 + 0.06 * hardness)) {
        add(new Wasp(builtUpTo - 26, wasp.get())).addTag(PASSING);
      }
    }
  }

  private Ledge.Kind chooseKind(double hardness) {
    if (random().chance(0.07)) {
      return Ledge.Kind.MUSHROOM;
    }
    if (random().chance(0.25 + 0.65 * hardness)) {
      return random().chance(0.5) ? Ledge.Kind.RAFT : Ledge.Kind.CLOUD;
    }
    return Ledge.Kind.TURF;
  }

  private void addGround() {
    Actor bank =
        add(new Actor(new Vec(Jumper.WIDTH / 2.0, 16), Collider.box(2 * Jumper.WIDTH, 32)));
    bank.body().setType(BodyType.FIXED);
    bank.graphics().use(pond.get());
    bank.graphics().setOffset(new Vec(0, -24));
    bank.addTag(PASSING);
    addWriting("Steer with Left and Right", 22);
  }

  private void addWriting(String text, double y) {
    Label label = add(new Label(text, new Vec(Jumper.WIDTH / 2.0, y), Jumper.LETTERING));
    label.transform().setScreenSpace(false);
    label.graphics().setAnchor(new Vec(0.5, 0.5));
    label.setZ(1);
    label.addTag(PASSING);
  }
}
