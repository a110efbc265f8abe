package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.ContactImpulse;
import com.badlogic.gdx.physics.box2d.ContactListener;
import com.badlogic.gdx.physics.box2d.Filter;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.Manifold;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Pool;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Survivors;
import java.util.Arrays;
import java.util.List;

/** One survivors game on Box2D. Bullets are pooled sensors, and a dead enemy's body is reused. */
final class Arena {
  private static final short ENEMY_CATEGORY = 2;
  private static final float RELOAD = Survivors.RELOAD_MILLIS / 1000f;

  // Inlay's defaults on its realistic solver. Its arcade solver has neither.
  private static final float FRICTION = 0.99f;
  private static final float RESTITUTION = 0.2f;

  private final World world = Worlds.topDown();
  final Array<Bullet> bullets = new Array<>(false, 64);
  private final Pool<Bullet> spareBullets =
      new Pool<>() {
        @Override
        protected Bullet newObject() {
          return new Bullet();
        }
      };
  private final Survivors rules;
  private final DamageLabels labels;
  final Disc player;
  final Enemy[] enemies;
  private double time;
  private float sinceShot;
  private int shots;
  private int summoned;
  private int hits;
  private int kills;

  Arena(Survivors rules, DamageLabels labels) {
    this.rules = rules;
    this.labels = labels;
    player = new Disc(BodyDef.BodyType.KinematicBody, Survivors.PLAYER_RADIUS, 0, 0);
    enemies = new Enemy[rules.enemies()];
    for (int i = 0; i < enemies.length; i++) {
      enemies[i] = new Enemy(entryX(), entryY());
      summoned++;
    }
    world.setContactListener(new HitListener());
  }

  void update() {
    time += Display.STEP;
    player.setVelocity((float) Survivors.playerSpeedX(time), (float) Survivors.playerSpeedY(time));
    for (sinceShot += Display.STEP; sinceShot >= RELOAD; sinceShot -= RELOAD) {
      bullets.add(spareBullets.obtain().fire());
    }
    for (Enemy enemy : enemies) {
      enemy.chase();
    }
    Worlds.step(world);
    player.readPosition();
    for (Enemy enemy : enemies) {
      enemy.readPosition();
      if (enemy.health <= 0) {
        enemy.respawn();
      }
    }
    for (int i = bullets.size - 1; i >= 0; i--) {
      Bullet bullet = bullets.get(i);
      bullet.secondsLeft -= Display.STEP;
      if (bullet.secondsLeft <= 0) {
        bullet.body.setActive(false);
        spareBullets.free(bullets.removeIndex(i));
      } else {
        bullet.readPosition();
      }
    }
    labels.update();
  }

  void dispose() {
    world.dispose();
  }

  List<Observation> state() {
    return Survivors.state(
        hits,
        kills,
        labels.count(),
        Arrays.stream(enemies)
            .mapToDouble(enemy -> Vector2.dst(enemy.x, enemy.y, player.x, player.y)));
  }

  private float entryX() {
    return (float) (Math.cos(Survivors.angle(summoned)) * rules.distance(summoned));
  }

  private float entryY() {
    return (float) (Math.sin(Survivors.angle(summoned)) * rules.distance(summoned));
  }

  /** A round body. Its position, in pixels, is copied after each step to save native calls. */
  class Disc {
    final Fixture fixture;
    final Body body;
    float x;
    float y;

    Disc(BodyDef.BodyType type, float radius, float x, float y) {
      this.x = x;
      this.y = y;
      fixture = Worlds.addCircle(world, type, x, y, radius, this);
      fixture.setFriction(rules.rigid() ? FRICTION : 0);
      fixture.setRestitution(rules.rigid() ? RESTITUTION : 0);
      body = fixture.getBody();
    }

    final void readPosition() {
      Vector2 position = body.getPosition();
      x = position.x * Worlds.METRE;
      y = position.y * Worlds.METRE;
    }

    final void moveTo(float newX, float newY) {
      x = newX;
      y = newY;
      body.setTransform(x / Worlds.METRE, y / Worlds.METRE, 0);
    }

    final void setVelocity(float speedX, float speedY) {
      body.setLinearVelocity(speedX / Worlds.METRE, speedY / Worlds.METRE);
    }
  }

  final class Enemy extends Disc {
    int health = Survivors.HEALTH;

    Enemy(float x, float y) {
      super(BodyDef.BodyType.DynamicBody, Survivors.ENEMY_RADIUS, x, y);
      Filter filter = new Filter();
      filter.categoryBits = ENEMY_CATEGORY;
      fixture.setFilterData(filter);
    }

    void chase() {
      float scale = Survivors.ENEMY_SPEED / Math.max(0.001f, Vector2.dst(x, y, player.x, player.y));
      setVelocity((player.x - x) * scale, (player.y - y) * scale);
    }

    void respawn() {
      kills++;
      health = Survivors.HEALTH;
      moveTo(entryX(), entryY());
      summoned++;
    }
  }

  final class Bullet extends Disc {
    float secondsLeft;

    Bullet() {
      super(BodyDef.BodyType.KinematicBody, Survivors.BULLET_RADIUS, player.x, player.y);
      Filter filter = new Filter();
      filter.maskBits = ENEMY_CATEGORY;
      fixture.setFilterData(filter);
      fixture.setSensor(true);
    }

    Bullet fire() {
      double angle = Survivors.angle(shots++);
      secondsLeft = Survivors.BULLET_MILLIS / 1000f;
      moveTo(player.x, player.y);
      body.setActive(true);
      setVelocity(
          Survivors.BULLET_SPEED * (float) Math.cos(angle),
          Survivors.BULLET_SPEED * (float) Math.sin(angle));
      return this;
    }
  }

  /** Box2D forbids changes to bodies during a step, so a hit only marks who is spent. */
  private final class HitListener implements ContactListener {
    @Override
    public void beginContact(Contact contact) {
      Object first = contact.getFixtureA().getUserData();
      Object second = contact.getFixtureB().getUserData();
      if (first instanceof Bullet bullet && second instanceof Enemy enemy) {
        hit(bullet, enemy);
      } else if (second instanceof Bullet bullet && first instanceof Enemy enemy) {
        hit(bullet, enemy);
      }
    }

    @Override
    public void endContact(Contact contact) {}

    @Override
    public void preSolve(Contact contact, Manifold oldManifold) {}

    @Override
    public void postSolve(Contact contact, ContactImpulse impulse) {}

    private void hit(Bullet bullet, Enemy enemy) {
      if (bullet.secondsLeft > 0 && enemy.health > 0) {
        int damage = Survivors.damage(hits++);
        bullet.secondsLeft = 0;
        enemy.health -= damage;
        labels.show(damage, enemy.x, enemy.y);
      }
    }
  }
}
