package dev.inlay.benchmarks.ours;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Art;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.benchmarks.work.Positions;
import dev.inlay.benchmarks.work.Swarm;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sprite;
import dev.inlay.graphics.SpriteGrid;
import dev.inlay.image.Image;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import java.util.ArrayList;
import java.util.List;

/** The swarm as actors. */
public final class SwarmScene extends Scene implements Observable {
  private final Resource<Image> sheet = load(Assets.image(Art.TILESET));
  private final List<Swarm.Member> members = Swarm.members();
  private final List<Actor> actors = new ArrayList<>();
  private final boolean spawning;
  private List<Sprite> sprites = List.of();
  private int frame;

  /** If it is spawning, one actor is killed and one is added in each frame. */
  public SwarmScene(boolean spawning) {
    this.spawning = spawning;
  }

  @Override
  protected void onInitialize() {
    sprites = SpriteGrid.of(sheet.get(), Art.TILE, Art.TILE).sprites();
    members.forEach(this::spawn);
  }

  @Override
  protected void onPreUpdate(double dt) {
    if (++frame % Swarm.FRAMES_EACH_WAY == 0) {
      actors.forEach(actor -> actor.setVelocity(actor.velocity().times(-1)));
    }
    if (spawning) {
      actors.remove(Swarm.replaced(frame)).kill();
      spawn(members.get(Swarm.replaced(frame)));
    }
  }

  @Override
  public List<Observation> state() {
    return List.of(Positions.of(findAll(Actor.class), Actor::x, Actor::y));
  }

  private void spawn(Swarm.Member member) {
    Actor actor = add(new Actor(Vec.of(member.x(), member.y())));
    actor.graphics().use(sprites.get(member.tile()));
    actor.setVelocity(member.speedX(), member.speedY());
    actor.body().setAngularVelocity(member.spin());
    actors.add(actor);
  }
}
