package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Vector2;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Bunnies;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Positions;
import java.util.List;

/** The bunnies as plain objects with mutable vectors. */
public final class GdxBunnies extends GdxGame {
  private final SpriteBatch batch = newBatch();
  private final Bunny[] bunnies;

  /** Places the bunnies. */
  public GdxBunnies() {
    TextureRegion[] tiles = new Atlas(List.of(Art.TILESET)).cells(Art.TILESET, Art.TILE, Art.TILE);
    bunnies =
        Bunnies.starts().stream()
            .map(start -> new Bunny(start, tiles[start.tile()]))
            .toArray(Bunny[]::new);
  }

  @Override
  void update() {
    for (Bunny bunny : bunnies) {
      bunny.update();
    }
  }

  @Override
  void draw() {
    batch.begin();
    for (Bunny bunny : bunnies) {
      batch.draw(bunny.region, bunny.position.x - 8, bunny.position.y - 8);
    }
    batch.end();
  }

  @Override
  public List<Observation> state() {
    return List.of(
        Positions.of(List.of(bunnies), bunny -> bunny.position.x, bunny -> bunny.position.y));
  }

  private static final class Bunny {
    final TextureRegion region;
    final Vector2 position;
    final Vector2 speed;

    Bunny(Bunnies.Start start, TextureRegion region) {
      this.region = region;
      position = new Vector2(start.x(), start.y());
      speed = new Vector2(start.speedX(), start.speedY());
    }

    void update() {
      position.mulAdd(speed, Display.STEP);
      if (position.x < 0 || position.x > Display.WIDTH) {
        speed.x = -speed.x;
      }
      speed.y = position.y > Display.HEIGHT ? -speed.y : speed.y + Bunnies.GRAVITY * Display.STEP;
    }
  }
}
