package dev.inlay.samples.stacks;

import dev.inlay.Scene;
import dev.inlay.aseprite.Aseprite;
import dev.inlay.audio.Sound;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;

/** The pictures and sounds that every round loads. */
final class Kit {
  final Resource<SpriteSheet> pieces;
  final Resource<SpriteSheet> beams;
  final Resource<SpriteSheet> wreckingBall;
  final Resource<Sound> shot;
  final Resource<Sound> blast;
  final Resource<Sound> knock;
  final Resource<Sound> splash;
  final Resource<Sound> chime;

  Kit(Scene scene) {
    pieces = scene.load(Aseprite.sheet("stacks/pieces.aseprite"));
    beams = scene.load(Aseprite.sheet("stacks/beams.aseprite"));
    wreckingBall = scene.load(Aseprite.sheet("stacks/wrecking-ball.aseprite"));
    shot = scene.load(Assets.sound("stacks/shot.wav"));
    blast = scene.load(Assets.sound("stacks/blast.wav"));
    knock = scene.load(Assets.sound("stacks/knock.wav"));
    splash = scene.load(Assets.sound("stacks/splash.wav"));
    chime = scene.load(Assets.sound("stacks/chime.wav"));
  }
}
