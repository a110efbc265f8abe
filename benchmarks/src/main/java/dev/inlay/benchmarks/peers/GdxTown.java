package dev.inlay.benchmarks.peers;

import com.badlogic.gdx.graphics.g2d.Animation;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Array;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Positions;
import dev.inlay.benchmarks.work.Town;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The town as plain objects, whose array is sorted again from the last frame's order. */
public final class GdxTown extends GdxGame {
  private static final Comparator<Walker> BY_Y = (a, b) -> Float.compare(a.y, b.y);

  private final CachedMap map = new CachedMap(Town.NORMAL.file());
  private final SpriteBatch batch = newBatch();
  private final List<Walker> asAdded = new ArrayList<>();
  private final Array<Walker> walkers = new Array<>();

  /** Packs the sheets, and places the walkers. */
  public GdxTown() {
    List<String> sheets = IntStream.range(0, Town.SHEETS).mapToObj(Art::walker).toList();
    Atlas atlas = new Atlas(sheets);
    List<Animation<TextureRegion>> walks =
        sheets.stream()
            .map(sheet -> atlas.cells(sheet, Town.WALKER_WIDTH, Town.WALKER_HEIGHT))
            .map(poses -> new Animation<>(Town.POSE_MILLIS / 1000f, poses))
            .toList();
    for (Town.Start start : Town.NORMAL.starts()) {
      asAdded.add(new Walker(start, walks.get(start.sheet())));
    }
    asAdded.forEach(walkers::add);
  }

  @Override
  void update() {
    for (int i = 0; i < walkers.size; i++) {
      walkers.get(i).update();
    }
    walkers.sort(BY_Y);
  }

  @Override
  void draw() {
    map.draw(camera);
    batch.begin();
    for (int i = 0; i < walkers.size; i++) {
      Walker walker = walkers.get(i);
      float width = walker.speedX < 0 ? -Town.WALKER_WIDTH : Town.WALKER_WIDTH;
      batch.draw(
          walker.walk.getKeyFrame(walker.time, true),
          walker.x - width / 2,
          walker.y - Town.WALKER_HEIGHT / 2f,
          width,
          Town.WALKER_HEIGHT);
    }
    batch.end();
  }

  @Override
  public List<Observation> state() {
    return List.of(Positions.of(asAdded, walker -> walker.x, walker -> walker.y));
  }

  private static final class Walker {
    final Animation<TextureRegion> walk;
    float x;
    float y;
    float speedX;
    float speedY;
    float time;

    Walker(Town.Start start, Animation<TextureRegion> walk) {
      this.walk = walk;
      x = start.x();
      y = start.y();
      speedX = start.speedX();
      speedY = start.speedY();
    }

    void update() {
      if (x < 0 || x > Town.NORMAL.width()) {
        speedX = Math.copySign(speedX, -x);
      }
      if (y < 0 || y > Town.NORMAL.height()) {
        speedY = Math.copySign(speedY, -y);
      }
      x += speedX * Display.STEP;
      y += speedY * Display.STEP;
      time += Display.STEP;
    }
  }
}
