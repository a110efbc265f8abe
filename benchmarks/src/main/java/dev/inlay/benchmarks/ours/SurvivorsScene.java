package dev.inlay.benchmarks.ours;

import dev.inlay.Actor;
import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Survivors;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionGroup;
import dev.inlay.physics.CollisionStart;
import dev.inlay.physics.Solver;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.time.Easing;
import java.time.Duration;
import java.util.List;

/** The survivors game as actors with collision handlers, timers and actions. Nothing is pooled. */
public final class SurvivorsScene extends Scene implements Observable {
  private static final CollisionGroup ENEMIES =
      CollisionGroup.named("enemies").collidingWithItself();
  private static final CollisionGroup BULLETS =
      CollisionGroup.named("bullets").collidingWith(ENEMIES);
  private static final Collider ENEMY_BODY = Collider.circle(Survivors.ENEMY_RADIUS);
  private static final Collider BULLET_BODY = Collider.circle(Survivors.BULLET_RADIUS);
  private static final Duration BULLET_LIFE = Duration.ofMillis(Survivors.BULLET_MILLIS);
  private static final Duration LABEL_LIFE = Duration.ofMillis(Survivors.LABEL_MILLIS);
  private static final int ARENA_SPACING = 900;

  private final Resource<Image> playerPicture = load(Assets.image(Art.PLAYER));
  private final Resource<Image> enemyPicture = load(Assets.image(Art.ENEMY));
  private final Resource<Image> bulletPicture = load(Assets.image(Art.BULLET));
  private final Survivors rules;
  private final int arenas;
  private int hits;
  private int kills;

  /**
   * Plays the game in several arenas at once, each with its own player, and all of them in view.
   */
  public SurvivorsScene(Survivors rules, int arenas) {
    this.rules = rules;
    this.arenas = arenas;
  }

  @Override
  protected void onInitialize() {
    if (rules.rigid()) {
      physics().setSolver(Solver.REALISTIC);
    }
    int columns = (int) Math.ceil(Math.sqrt(arenas));
    int lastRow = (arenas - 1) / columns;
    for (int i = 0; i < arenas; i++) {
      int row = i / columns;
      Player player = add(new Player(Vec.of(i % columns, row).times(ARENA_SPACING)));
      for (int n = 0; n < rules.enemies(); n++) {
        player.summonEnemy();
      }
    }
    camera().setPosition(Vec.of(columns - 1, lastRow).times(ARENA_SPACING / 2.0));
    camera().setZoom(1.0 / columns);
  }

  @Override
  public List<Observation> state() {
    return Survivors.state(
        hits,
        kills,
        findAll(Label.class).size(),
        findAll(Enemy.class).stream()
            .mapToDouble(enemy -> enemy.position().distanceTo(enemy.target.position())));
  }

  private void showDamage(int damage, Vec position) {
    Label label = add(new Label(Integer.toString(damage), position));
    label.transform().setScreenSpace(false);
    label.setZ(2);
    label
        .actions()
        .parallel(
            rise -> rise.moveBy(Vec.of(0, -Survivors.LABEL_RISE), LABEL_LIFE, Easing.LINEAR),
            fade -> fade.fadeTo(0, LABEL_LIFE))
        .die();
  }

  private final class Player extends Actor {
    private final Vec arena;
    private double time;
    private int shots;
    private int summoned;

    Player(Vec arena) {
      super(arena, Collider.circle(Survivors.PLAYER_RADIUS));
      this.arena = arena;
      graphics().use(playerPicture.get());
      body().setType(BodyType.FIXED);
    }

    @Override
    protected void onInitialize() {
      every(
          Duration.ofMillis(Survivors.RELOAD_MILLIS),
          () -> scene().add(new Bullet(position(), Vec.ofAngle(Survivors.angle(shots++)))));
    }

    @Override
    protected void onPreUpdate(double dt) {
      time += dt;
      setVelocity(Survivors.playerSpeedX(time), Survivors.playerSpeedY(time));
    }

    void summonEnemy() {
      Vec offset = Vec.ofAngle(Survivors.angle(summoned)).times(rules.distance(summoned));
      summoned++;
      SurvivorsScene.this.add(new Enemy(arena.plus(offset), this));
    }
  }

  private final class Enemy extends Actor {
    private final Player target;
    private int health = Survivors.HEALTH;

    Enemy(Vec position, Player target) {
      super(position, ENEMY_BODY);
      this.target = target;
      graphics().use(enemyPicture.get());
      body().setType(BodyType.ACTIVE);
      body().setGroup(ENEMIES);
      body().setRotationLocked(true);
    }

    @Override
    protected void onPreUpdate(double dt) {
      setVelocity(target.position().minus(position()).normalized().times(Survivors.ENEMY_SPEED));
    }

    void hurt() {
      int damage = Survivors.damage(hits++);
      showDamage(damage, position());
      health -= damage;
      if (health <= 0) {
        kills++;
        kill();
        target.summonEnemy();
      }
    }
  }

  private final class Bullet extends Actor {
    Bullet(Vec position, Vec direction) {
      super(position, BULLET_BODY);
      graphics().use(bulletPicture.get());
      body().setGroup(BULLETS);
      setVelocity(direction.times(Survivors.BULLET_SPEED));
      setZ(1);
    }

    @Override
    protected void onInitialize() {
      after(BULLET_LIFE, this::kill);
      on(
          CollisionStart.class,
          hit -> {
            if (hit.other() instanceof Enemy enemy) {
              enemy.hurt();
              kill();
            }
          });
    }
  }
}
