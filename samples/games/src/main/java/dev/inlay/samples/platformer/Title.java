package dev.inlay.samples.platformer;

import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.aseprite.Aseprite;
import dev.inlay.geom.Vec;
import dev.inlay.level.Level;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.tiled.Tiled;
import dev.inlay.tilemap.Spawners;
import dev.inlay.time.Easing;
import java.time.Duration;

/** The first screen, which also tells how the last journey ended. */
final class Title extends Scene {
  private final Resource<Level> backdrop = load(Tiled.map("platformer/title.tmx"));
  private final Resource<SpriteSheet> fox = load(Aseprite.sheet("platformer/fox.aseprite"));

  @Override
  protected void onInitialize() {
    Spawners spawners =
        Spawners.create().on("Player", at -> new Prop(at.position(), fox.get(), "idle"));
    camera().setBounds(add(backdrop.get(), spawners).bounds());
    camera().setPosition(160, 102);

    Label prompt = add(Lettering.centered("Press Space to play", 104, Lettering.PLAIN));
    Duration beat = Duration.ofMillis(600);
    prompt
        .actions()
        .repeatForever(
            bob ->
                bob.moveBy(new Vec(0, 3), beat, Easing.IN_OUT_SINE)
                    .moveBy(new Vec(0, -3), beat, Easing.IN_OUT_SINE));
    input().onPressed("start", () -> goTo("hills").carry(Journey.START));
  }

  @Override
  protected void onActivate(SceneSwitch change) {
    String heading =
        change
            .findData(Journey.class)
            .map(past -> past.lives() > 0 ? "HOME AT LAST" : "GAME OVER")
            .orElse("FOX TROT");
    String note =
        change
            .findData(Journey.class)
            .map(past -> "Coins found: " + past.coins())
            .orElse("Be home before dark");
    add(Lettering.centered(heading, 24, Lettering.HEADING.withSize(30))).setName("heading");
    add(Lettering.centered(note, 64, Lettering.PLAIN));
  }
}
