package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Array;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Positions;
import dev.inlay.benchmarks.work.Swarm;
import java.util.List;

/** The swarm as plain objects in an array. */
public final class GdxSwarm extends GdxGame {
  private final TextureRegion[] tiles =
      new Atlas(List.of(Art.TILESET)).cells(Art.TILESET, Art.TILE, Art.TILE);
  private final SpriteBatch batch = newBatch();
  private final List<Swarm.Member> members = Swarm.members();
  private final Array<Spinner> spinners = new Array<>();
  private final boolean spawning;
  private int frame;

  /** If it is spawning, one sprite is removed and one is added in each frame. */
  public GdxSwarm(boolean spawning) {
    this.spawning = spawning;
    members.forEach(member -> spinners.add(new Spinner().reset(member)));
  }

  @Override
  void update() {
    if (++frame % Swarm.FRAMES_EACH_WAY == 0) {
      for (Spinner spinner : spinners) {
        spinner.speedX = -spinner.speedX;
        spinner.speedY = -spinner.speedY;
      }
    }
    if (spawning) {
      int index = Swarm.replaced(frame);
      spinners.add(spinners.removeIndex(index).reset(members.get(index)));
    }
    for (int i = 0; i < spinners.size; i++) {
      Spinner spinner = spinners.get(i);
      spinner.x += spinner.speedX * Display.STEP;
      spinner.y += spinner.speedY * Display.STEP;
      spinner.degrees += spinner.spin * Display.STEP;
    }
  }

  @Override
  void draw() {
    batch.begin();
    for (int i = 0; i < spinners.size; i++) {
      Spinner spinner = spinners.get(i);
      batch.draw(
          tiles[spinner.tile], spinner.x - 8, spinner.y - 8, 8, 8, 16, 16, 1, 1, spinner.degrees);
    }
    batch.end();
  }

  @Override
  public List<Observation> state() {
    return List.of(Positions.of(spinners, spinner -> spinner.x, spinner -> spinner.y));
  }

  private static final class Spinner {
    int tile;
    float x;
    float y;
    float degrees;
    float speedX;
    float speedY;
    float spin;

    Spinner reset(Swarm.Member member) {
      tile = member.tile();
      x = member.x();
      y = member.y();
      degrees = 0;
      speedX = member.speedX();
      speedY = member.speedY();
      spin = member.spin() * MathUtils.radiansToDegrees;
      return this;
    }
  }
}
