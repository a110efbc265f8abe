package dev.inlay.samples.platformer;

import dev.inlay.Label;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.TextAlign;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;

/** The game's text styles. */
final class Lettering {
  static final Color INK = Color.rgb(0x1e1a2e);
  static final TextStyle PRINT =
      TextStyle.of(Font.pixel()).withColor(INK).withAlign(TextAlign.CENTER);
  static final TextStyle PLAIN = PRINT.withColor(Color.rgb(0xfff9ee)).withOutline(INK, 1);
  static final TextStyle HEADING =
      PLAIN
          .withSize(20)
          .withColor(Color.rgb(0xffc845))
          .withOutline(INK, 2)
          .withShadow(INK, new Vec(0, 2));

  private Lettering() {}

  /** A line in the middle of the screen, with its top at this height. */
  static Label centered(String text, double top, TextStyle style) {
    Label label = new Label(text, new Vec(160, top), style);
    label.graphics().setAnchor(new Vec(0.5, 0));
    return label;
  }
}
