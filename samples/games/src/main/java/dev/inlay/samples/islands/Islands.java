package dev.inlay.samples.islands;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Scene;
import dev.inlay.aseprite.Aseprite;
import dev.inlay.audio.Sound;
import dev.inlay.camera.CameraStrategy;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Animation;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.Parallax;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Image;
import dev.inlay.level.Tileset;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.tiled.Tiled;
import dev.inlay.transition.Transition;
import java.time.Duration;

/** Skim the sea to fill the tank, and empty it over the fires, until too many trees are lost. */
public final class Islands extends Scene {
  static final int WIDTH = 400;
  static final int HEIGHT = 225;

  private final Resource<Tileset> ground = load(Tiled.tileset("islands/ground.tsx"));
  private final Resource<SpriteSheet> sea = load(Aseprite.sheet("islands/sea.aseprite"));
  private final Resource<SpriteSheet> hull = load(Aseprite.sheet("islands/ship.aseprite"));
  private final Resource<Image> clouds = load(Assets.image("islands/clouds.png"));
  private final Resource<Sound> hiss = load(Assets.sound("islands/hiss.wav"));
  private final Resource<Sound> thunder = load(Assets.sound("islands/thunder.wav"));
  private final Resource<Sound> allClear = load(Assets.sound("islands/clear.wav"));

  /** The game, ready to {@code run()}. */
  public static EngineBuilder game() {
    return Engine.builder()
        .title("Fire Patrol")
        .resolution(WIDTH, HEIGHT)
        .scene("islands", Islands::new);
  }

  @Override
  protected void onInitialize() {
    Terrain terrain = add(new Terrain(ground.get(), random().nextLong(), camera()));
    Ship ship = add(new Ship(terrain.findHarbour(), hull.get(), terrain));
    camera().setPosition(ship.position());
    camera().addStrategy(CameraStrategy.elastic(ship, Duration.ofMillis(120)));
    addSystem(new Pilot(input(), world()));
    Wildfire wildfire = new Wildfire(terrain, ship, random());
    addSystem(wildfire);
    world().provide(Wildfire.class, wildfire);

    Sprite shade = Sprite.of(clouds.get()).withTint(Hud.INK.withOpacity(0.14));
    addLayer(Animation.of(sea.get(), "swell"), 1, 0, -20);
    addLayer(shade, 1, 6, 1);
    addLayer(Sprite.of(clouds.get()).withOpacity(0.75), 1.4, 9, 20);

    Hud hud = add(new Hud(ship, wildfire));
    hud.say("Arrows to turn and speed up, space to drop water");
    wildfire.on(Wildfire.Struck.class, strike -> lightning(hud));
    wildfire.on(Wildfire.Doused.class, doused -> steam(doused.position()));
    wildfire.on(Wildfire.AllClear.class, clear -> audio().play(allClear.get()));
    wildfire.once(Wildfire.Overrun.class, overrun -> end(hud, ship));
    ship.on(Ship.RanDry.class, dry -> hud.say("Empty! Fly over the sea to fill up"));
  }

  private void addLayer(Graphic picture, double parallax, double wind, double z) {
    Actor layer = add(new Actor());
    layer.setZ(z);
    layer
        .graphics()
        .use(
            Parallax.of(picture, parallax, parallax)
                .withRepeatX(true)
                .withRepeatY(true)
                .withVelocity(wind, 0));
  }

  private void lightning(Hud hud) {
    hud.flash();
    camera().shake(2, Duration.ofMillis(400));
    audio().play(thunder.get());
  }

  private void steam(Vec position) {
    add(ParticleEmitter.oneShot(position, Plumes.STEAM, 9)).transform().setZ(3);
    audio().play(hiss.get());
  }

  private void end(Hud hud, Ship ship) {
    hud.conclude();
    ship.removeComponent(Pilot.Flown.class);
    ship.helm.set(0.25, 0, false);
    // The wait keeps a last drop of water from skipping the result.
    after(
        Duration.ofSeconds(1),
        () -> {
          hud.say("Space to fly again");
          input()
              .onPressed(
                  "drop", () -> restart().in(Transition.fade(Hud.INK, Duration.ofMillis(400))));
        });
  }
}
