package dev.inlay.samples.platformer;

import dev.inlay.Label;
import dev.inlay.ScreenElement;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Color;
import dev.inlay.input.OnScreenButton;
import dev.inlay.sprite.SpriteSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Hearts, the count of coins, and buttons for playing with the pointer. */
final class Hud extends ScreenElement {
  private final Supplier<Journey> journey;
  private final List<ScreenElement> hearts = new ArrayList<>();
  private final Label coins = addChild(new Label("0", new Vec(299, 3), Lettering.PLAIN));

  Hud(Kit kit, Supplier<Journey> journey) {
    this.journey = journey;
    for (int i = 0; i < Journey.START.lives(); i++) {
      hearts.add(addChild(icon(new Vec(2 + 11 * i, 2), kit.props.get(), "heart")));
    }
    addChild(icon(new Vec(282, 2), kit.props.get(), "coin")).graphics().playhead().pause();
    addButton("left", new Vec(18, 164), kit);
    addButton("right", new Vec(46, 164), kit);
    addButton("duck", new Vec(274, 164), kit);
    addButton("jump", new Vec(302, 164), kit);
  }

  private static ScreenElement icon(Vec position, SpriteSheet sheet, String tag) {
    ScreenElement icon = new ScreenElement(position);
    icon.graphics().play(sheet, tag);
    return icon;
  }

  private void addButton(String action, Vec center, Kit kit) {
    SpriteSheet sheet = kit.buttons.get();
    Sprite art = Sprite.of(sheet, sheet.tag(action).from());
    OnScreenButton button = addChild(new OnScreenButton(center, 14, action));
    button.setGraphics(art.withOpacity(0.5), art);
    button.setName(action);
  }

  @Override
  protected void onPostUpdate(double dt) {
    coins.setText(Integer.toString(journey.get().coins()));
    for (int i = 0; i < hearts.size(); i++) {
      hearts.get(i).graphics().setTint(i < journey.get().lives() ? Color.WHITE : Lettering.INK);
    }
  }
}
