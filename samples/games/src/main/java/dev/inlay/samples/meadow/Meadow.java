package dev.inlay.samples.meadow;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.EngineBuilder;
import dev.inlay.Scene;
import dev.inlay.aseprite.Aseprite;
import dev.inlay.geom.Vec;
import dev.inlay.input.Key;
import dev.inlay.level.Level;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.tiled.Tiled;
import dev.inlay.tilemap.Spawners;

/** Walk with the arrow keys. */
public final class Meadow extends Scene {
  private final Resource<Level> level = load(Tiled.map("meadow/meadow.tmx"));
  private final Resource<SpriteSheet> fox = load(Aseprite.sheet("meadow/fox.aseprite"));

  @Override
  protected void onInitialize() {
    Spawners spawners = Spawners.create().on("Player", at -> new Player(at.position()));
    camera().setBounds(add(level.get(), spawners).bounds());
  }

  final class Player extends Actor {
    Player(Vec start) {
      super(start, Collider.box(10, 6).translated(new Vec(0, 9)));
      body().setType(BodyType.ACTIVE);
      graphics().use(fox.get());
      camera().follow(this);
    }

    @Override
    protected void onPreUpdate(double dt) {
      Vec way = input().direction(Key.LEFT, Key.RIGHT, Key.UP, Key.DOWN);
      setVelocity(way.times(80));
      graphics().play(way.equals(Vec.ZERO) ? "idle" : "run");
      graphics().setFlipX(way.x() == 0 ? graphics().isFlipX() : way.x() < 0);
    }
  }

  /** The game, ready to {@code run()}. */
  public static EngineBuilder game() {
    return Engine.builder().title("Meadow").resolution(320, 180).scene("meadow", Meadow::new);
  }
}
