package dev.inlay.samples.platformer;

import dev.inlay.Actor;
import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.Trigger;
import dev.inlay.camera.CameraStrategy;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Animation;
import dev.inlay.level.Level;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.resource.Resource;
import dev.inlay.tiled.Tiled;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;
import java.time.Duration;

/** One level, and the rules of the game. */
final class Course extends Scene {
  private static final Rect SMALL = new Rect(-5, -13, 10, 10);
  private static final Rect TALL = new Rect(-4, -120, 8, 120);
  private static final Duration PAUSE = Duration.ofMillis(1200);

  private final Kit kit = new Kit(this);
  private final Resource<Level> level;
  private final String title;
  private final String nextScene;
  private Journey journey = Journey.START;
  private Vec checkpoint = Vec.ZERO;

  Course(String file, String title, String nextScene) {
    level = load(Tiled.map("platformer/" + file + ".tmx"));
    this.title = title;
    this.nextScene = nextScene;
  }

  Journey journey() {
    return journey;
  }

  @Override
  protected void onInitialize() {
    physics().setGravity(new Vec(0, 900));
    TileMap map =
        add(
            level.get(),
            Spawners.create()
                .on("Player", at -> new Player(at.position(), kit))
                .on(
                    "Platform",
                    Platform.Route.class,
                    (at, route) -> new Platform(at.bounds(), route, kit))
                .on(
                    "Snail",
                    Enemy.Patrol.class,
                    (at, patrol) -> new Enemy(at.position(), "snail", patrol, kit))
                .on(
                    "Bee",
                    Enemy.Patrol.class,
                    (at, patrol) -> new Enemy(at.position(), "bee", patrol, kit))
                .on("Sign", Sign.Notice.class, (at, notice) -> new Sign(at.position(), notice, kit))
                .on("Spikes", at -> spikes(at.position()))
                .on("Coin", at -> coin(at.position()))
                .on("Checkpoint", at -> lantern(at.position()))
                .on("Flag", at -> flag(at.position())));
    Player player = map.spawned(Player.class).get(0);
    checkpoint = player.position();
    player.on(Player.Died.class, died -> loseLife(player));
    enclose(map.bounds(), player);
    camera().addStrategy(CameraStrategy.elastic(player, Duration.ofMillis(120)));
    camera().setBounds(map.bounds());
    add(new Hud(kit, this::journey));
    announce(title);
  }

  @Override
  protected void onActivate(SceneSwitch change) {
    journey = change.findData(Journey.class).orElse(Journey.START);
    audio().loop(kit.music.get());
  }

  @Override
  protected void onDeactivate(SceneSwitch change) {
    audio().stop(kit.music.get());
  }

  /** Puts walls at both ends of the level, and deep water below it. */
  private void enclose(Rect bounds, Player player) {
    for (double x : new double[] {bounds.x() - 8, bounds.right() + 8}) {
      add(new Actor(new Vec(x, 0), Collider.box(16, 4 * bounds.height())))
          .body()
          .setType(BodyType.FIXED);
    }
    Trigger water = add(new Trigger(new Rect(bounds.x(), bounds.bottom(), bounds.width(), 64)));
    water.setTarget(player);
    water.on(Trigger.Entered.class, entered -> player.die());
  }

  private Prop spikes(Vec feet) {
    Prop spikes = new Prop(feet, kit.props.get(), "spikes");
    spikes.whenTouched(new Rect(-5, -6, 10, 6), Player::die);
    return spikes;
  }

  private Prop coin(Vec feet) {
    Prop coin = new Prop(feet, kit.props.get(), "coin");
    coin.on(Animation.Ended.class, sparkled -> coin.kill());
    coin.whenTouched(
        SMALL,
        player -> {
          coin.retire("sparkle");
          journey = journey.withCoin();
          audio().play(kit.coin.get());
        });
    return coin;
  }

  private Prop lantern(Vec feet) {
    Prop lantern = new Prop(feet, kit.props.get(), "lantern");
    lantern.whenTouched(
        TALL,
        player -> {
          lantern.retire("lit");
          checkpoint = feet;
          audio().play(kit.coin.get()).setPitch(0.5);
        });
    return lantern;
  }

  private Prop flag(Vec feet) {
    Prop flag = new Prop(feet, kit.flag.get(), "wave");
    flag.whenTouched(
        TALL,
        player -> {
          flag.retire("wave");
          input().setEnabled(false);
          audio().stop(kit.music.get());
          audio().play(kit.fanfare.get());
          announce("Well done!");
          after(PAUSE, () -> goTo(nextScene).carry(journey));
        });
    return flag;
  }

  private void loseLife(Player player) {
    journey = journey.withLifeLost();
    camera().shake(3, Duration.ofMillis(300));
    if (journey.lives() > 0) {
      after(PAUSE, () -> player.revive(checkpoint));
    } else {
      after(PAUSE, () -> goTo("title").carry(journey));
    }
  }

  private void announce(String text) {
    Label banner = add(Lettering.centered(text, 36, Lettering.HEADING));
    banner.actions().delay(PAUSE).fadeTo(0, Duration.ofMillis(400)).die();
  }
}
