package dev.inlay.samples.dungeon;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.aseprite.Aseprite;
import dev.inlay.audio.Sound;
import dev.inlay.geom.Vec;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;

/** The sprites and sounds, which load with the scene. */
final class Kit {
  final Resource<SpriteSheet> fox;
  final Resource<SpriteSheet> creatures;
  final Resource<SpriteSheet> things;
  final Resource<Sound> swish;
  final Resource<Sound> thud;
  final Resource<Sound> chime;
  final Resource<Sound> fanfare;

  Kit(Scene scene) {
    fox = scene.load(Aseprite.sheet("dungeon/fox.aseprite"));
    creatures = scene.load(Aseprite.sheet("dungeon/creatures.aseprite"));
    things = scene.load(Aseprite.sheet("dungeon/things.aseprite"));
    swish = scene.load(Assets.sound("dungeon/swish.wav"));
    thud = scene.load(Assets.sound("dungeon/thud.wav"));
    chime = scene.load(Assets.sound("dungeon/chime.wav"));
    fanfare = scene.load(Assets.sound("dungeon/fanfare.wav"));
  }

  /** An actor that plays a tag of {@link #things}. */
  Actor thing(Vec position, String tag) {
    return showing(new Actor(position), tag);
  }

  <A extends Actor> A showing(A actor, String tag) {
    actor.graphics().use(things.get());
    actor.graphics().play(tag);
    return actor;
  }
}
