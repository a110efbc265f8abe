package dev.inlay.samples.platformer;

import dev.inlay.Actor;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.physics.Collider;
import dev.inlay.physics.CollisionStart;
import dev.inlay.sprite.SpriteSheet;
import java.util.function.Consumer;

/** Something that plays an Aseprite tag, placed by its feet. */
class Prop extends Actor {
  Prop(Vec feet, SpriteSheet sheet, String tag) {
    super(feet);
    graphics().play(sheet, tag);
    graphics().setAnchor(new Vec(0.5, 1));
  }

  /** Reacts when the player enters an area, which is measured from the feet. */
  final void whenTouched(Rect area, Consumer<Player> reaction) {
    body().setCollider(Collider.of(area));
    on(
        CollisionStart.class,
        touch -> {
          if (touch.other() instanceof Player player) {
            reaction.accept(player);
          }
        });
  }

  /** Plays a last tag, and cannot be touched again. */
  final void retire(String tag) {
    graphics().play(tag);
    body().setCollider(Collider.NONE);
  }
}
