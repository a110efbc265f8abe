package dev.inlay.benchmarks.ours;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Positions;
import dev.inlay.benchmarks.work.Town;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Animation;
import dev.inlay.graphics.SpriteGrid;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.tiled.Tiled;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The town as animated actors in a scene that is sorted by y. The camera shows the whole map. */
public final class TownScene extends Scene implements Observable {
  private final Town town;
  private final Resource<Level> level;
  private final List<Resource<Image>> sheets = new ArrayList<>();

  /** A town of this size. */
  public TownScene(Town town) {
    this.town = town;
    level = load(Tiled.map(town.file()));
    for (int sheet = 0; sheet < Town.SHEETS; sheet++) {
      sheets.add(load(Assets.image(Art.walker(sheet))));
    }
  }

  @Override
  protected void onInitialize() {
    camera().setPosition(add(level.get()).bounds().center());
    camera().setZoom((double) Display.WIDTH / town.width());
    setSortedByY(true);
    List<Animation> walks =
        sheets.stream()
            .map(sheet -> SpriteGrid.of(sheet.get(), Town.WALKER_WIDTH, Town.WALKER_HEIGHT))
            .map(grid -> grid.animation(Duration.ofMillis(Town.POSE_MILLIS), 0, 1, 2, 3))
            .toList();
    for (Town.Start start : town.starts()) {
      add(new Walker(start)).graphics().use(walks.get(start.sheet()));
    }
  }

  @Override
  public List<Observation> state() {
    return List.of(Positions.of(findAll(Walker.class), Actor::x, Actor::y));
  }

  private final class Walker extends Actor {
    Walker(Town.Start start) {
      super(Vec.of(start.x(), start.y()));
      setVelocity(start.speedX(), start.speedY());
      graphics().setFlipX(start.speedX() < 0);
    }

    @Override
    protected void onPreUpdate(double dt) {
      if (x() < 0 || x() > town.width()) {
        body().setVelocityX(Math.copySign(velocity().x(), -x()));
        graphics().setFlipX(x() > 0);
      }
      if (y() < 0 || y() > town.height()) {
        body().setVelocityY(Math.copySign(velocity().y(), -y()));
      }
    }
  }
}
