package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Replay;
import dev.inlay.benchmarks.work.Survivors;
import java.util.List;

/** Runs and draws the survivors game. */
public final class GdxSurvivors extends GdxGame implements Replay.Restartable {
  private final Atlas atlas = new Atlas(List.of(Art.PLAYER, Art.ENEMY, Art.BULLET));
  private final TextureRegion playerPicture = atlas.region(Art.PLAYER);
  private final TextureRegion enemyPicture = atlas.region(Art.ENEMY);
  private final TextureRegion bulletPicture = atlas.region(Art.BULLET);
  private final DamageLabels labels = new DamageLabels(atlas.font());
  private final SpriteBatch batch = newBatch();
  private final Survivors rules;
  private Arena arena;

  /** Places the player and the crowd. */
  public GdxSurvivors(Survivors rules) {
    this.rules = rules;
    arena = new Arena(rules, labels);
    camera.position.setZero();
    camera.update();
    batch.setProjectionMatrix(camera.combined);
  }

  @Override
  public void restart() {
    arena.dispose();
    labels.clear();
    arena = new Arena(rules, labels);
  }

  @Override
  void update() {
    arena.update();
  }

  @Override
  void draw() {
    batch.begin();
    drawIfVisible(batch, playerPicture, arena.player.x, arena.player.y);
    for (Arena.Enemy enemy : arena.enemies) {
      drawIfVisible(batch, enemyPicture, enemy.x, enemy.y);
    }
    for (Arena.Bullet bullet : arena.bullets) {
      drawIfVisible(batch, bulletPicture, bullet.x, bullet.y);
    }
    labels.draw(batch);
    batch.end();
  }

  @Override
  public List<Observation> state() {
    return arena.state();
  }
}
