package dev.inlay.samples.platformer;

import dev.inlay.Scene;
import dev.inlay.aseprite.Aseprite;
import dev.inlay.audio.Sound;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;

/** The sprites and sounds of a course. Two scenes that name the same file share it. */
final class Kit {
  final Resource<SpriteSheet> fox;
  final Resource<SpriteSheet> props;
  final Resource<SpriteSheet> flag;
  final Resource<SpriteSheet> panels;
  final Resource<SpriteSheet> buttons;
  final Resource<Sound> music;
  final Resource<Sound> jump;
  final Resource<Sound> coin;
  final Resource<Sound> stomp;
  final Resource<Sound> hurt;
  final Resource<Sound> fanfare;

  Kit(Scene scene) {
    fox = scene.load(Aseprite.sheet("platformer/fox.aseprite"));
    props = scene.load(Aseprite.sheet("platformer/props.aseprite"));
    flag = scene.load(Aseprite.sheet("platformer/flag.aseprite"));
    panels = scene.load(Aseprite.sheet("platformer/panels.aseprite"));
    buttons = scene.load(Aseprite.sheet("platformer/buttons.aseprite"));
    music = scene.load(Assets.sound("platformer/music.wav"));
    jump = scene.load(Assets.sound("platformer/jump.wav"));
    coin = scene.load(Assets.sound("platformer/coin.wav"));
    stomp = scene.load(Assets.sound("platformer/stomp.wav"));
    hurt = scene.load(Assets.sound("platformer/hurt.wav"));
    fanfare = scene.load(Assets.sound("platformer/fanfare.wav"));
  }
}
