package dev.inlay.benchmarks.ours;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.benchmarks.work.Maps;
import dev.inlay.benchmarks.work.Swarm;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Image;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The swarm as actors. */
final class SpinningSprites extends Scene {
  private final Resource<Image> sheet = load(Assets.image(Maps.TILESET));
  private final List<Actor> actors = new ArrayList<>();
  private int frame;

  @Override
  protected void onInitialize() {
    List<Sprite> sprites =
        IntStream.range(0, 256)
            .mapToObj(i -> Sprite.of(sheet.get(), i % 16 * 16, i / 16 * 16, 16, 16))
            .toList();
    for (Swarm.Member member : Swarm.members()) {
      Actor actor = add(new Actor(Vec.of(member.x(), member.y())));
      actor.graphics().use(sprites.get(member.tile()));
      actor.body().setVelocity(member.speedX(), member.speedY());
      actor.body().setAngularVelocity(member.spin());
      actors.add(actor);
    }
  }

  @Override
  protected void onPreUpdate(double dt) {
    if (++frame % Swarm.FRAMES_EACH_WAY == 0) {
      actors.forEach(actor -> actor.setVelocity(actor.velocity().times(-1)));
    }
  }
}
