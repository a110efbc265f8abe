package dev.inlay.samples.dungeon;

import dev.inlay.Label;
import dev.inlay.ScreenElement;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.ShapeGraphic;
import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Hearts, gems, the key, and a line of text. */
final class Hud extends ScreenElement {
  static final Color INK = Color.rgb(0x1e1a2e);

  private static final TextStyle PLAIN = TextStyle.of(Font.pixel()).withOutline(INK, 1);
  private static final double MIDDLE = 160;

  private final Player player;
  private final int allGems;
  private final List<ScreenElement> hearts = new ArrayList<>();
  private final ScreenElement key;
  private final Label gems = addChild(new Label("", new Vec(287, 0), PLAIN));
  private final Label message = addChild(centered("", 166, PLAIN));

  Hud(Player player, int allGems, Kit kit) {
    this.player = player;
    this.allGems = allGems;
    graphics().use(ShapeGraphic.rectangle(320, 14).withFill(INK.withOpacity(0.85)));
    for (int i = 0; i < Player.FULL_HEALTH; i++) {
      hearts.add(addChild(kit.showing(new ScreenElement(new Vec(1 + 9 * i, -1)), "heart")));
    }
    addChild(kit.showing(new ScreenElement(new Vec(271, -1)), "gem"));
    key = addChild(kit.showing(new ScreenElement(new Vec(252, 0)), "key"));
  }

  /** Shows a line for a few seconds. */
  void say(String text) {
    message.setText(text);
    message
        .actions()
        .clear()
        .fadeTo(1, Duration.ofMillis(100))
        .delay(Duration.ofSeconds(3))
        .fadeTo(0, Duration.ofMillis(400));
  }

  void conclude(String verdict) {
    addChild(centered(verdict, 44, PLAIN.withSize(20).withColor(Color.rgb(0xffc845))));
    addChild(centered(player.gems() + " of " + allGems + " gems", 64, PLAIN));
  }

  private static Label centered(String text, double y, TextStyle style) {
    Label label = new Label(text, new Vec(MIDDLE, y), style);
    label.graphics().setAnchor(new Vec(0.5, 0.5));
    return label;
  }

  @Override
  protected void onPostUpdate(double dt) {
    gems.setText(player.gems() + "/" + allGems);
    key.graphics().setVisible(player.hasKey());
    for (int i = 0; i < hearts.size(); i++) {
      hearts.get(i).graphics().setTint(i < player.health() ? Color.WHITE : Color.rgb(0x4f4c6e));
    }
  }
}
