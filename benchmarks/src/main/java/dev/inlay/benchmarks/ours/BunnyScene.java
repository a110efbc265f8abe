package dev.inlay.benchmarks.ours;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Bunnies;
import dev.inlay.benchmarks.work.Display;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Positions;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sprite;
import dev.inlay.graphics.SpriteGrid;
import dev.inlay.image.Image;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import java.util.List;

/** The bunnies as actors that each move themselves. */
public final class BunnyScene extends Scene implements Observable {
  private static final Vec GRAVITY = Vec.of(0, Bunnies.GRAVITY);

  private final Resource<Image> sheet = load(Assets.image(Art.TILESET));

  @Override
  protected void onInitialize() {
    List<Sprite> sprites = SpriteGrid.of(sheet.get(), Art.TILE, Art.TILE).sprites();
    for (Bunnies.Start start : Bunnies.starts()) {
      add(new Bunny(start)).graphics().use(sprites.get(start.tile()));
    }
  }

  @Override
  public List<Observation> state() {
    return List.of(Positions.of(findAll(Bunny.class), Actor::x, Actor::y));
  }

  private static final class Bunny extends Actor {
    private Vec speed;

    Bunny(Bunnies.Start start) {
      super(Vec.of(start.x(), start.y()));
      speed = Vec.of(start.speedX(), start.speedY());
    }

    @Override
    protected void onPreUpdate(double dt) {
      Vec next = position().plus(speed.times(dt));
      if (next.x() < 0 || next.x() > Display.WIDTH) {
        speed = speed.withX(-speed.x());
      }
      if (next.y() > Display.HEIGHT) {
        speed = speed.withY(-speed.y());
      } else {
        speed = speed.plus(GRAVITY.times(dt));
      }
      setPosition(next);
    }
  }
}
