package dev.inlay.samples.islands;

import dev.inlay.Label;
import dev.inlay.ScreenElement;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Draw;
import dev.inlay.graphics.Graphic;
import dev.inlay.graphics.ShapeGraphic;
import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;

/** Two gauges, the score, a line of text, and arrows toward the fires that are out of sight. */
final class Hud extends ScreenElement {
  static final Color INK = Color.rgb(0x1e1a2e);
  private static final Color GOLD = Color.rgb(0xffc845);
  private static final TextStyle PLAIN = TextStyle.of(Font.pixel()).withOutline(INK, 1);
  private static final Rect SIGHT = new Rect(0, 0, Islands.WIDTH, Islands.HEIGHT);
  private static final Graphic ARROW =
      ShapeGraphic.polygon(new Vec(6, 0), new Vec(-5, 5), new Vec(-2, 0), new Vec(-5, -5))
          .withFill(Color.rgb(0xf2833f))
          .withStroke(INK, 1);

  private final Ship ship;
  private final Wildfire wildfire;
  private final ScreenElement glare = addChild(new ScreenElement());
  private final Label score = addChild(label("", Islands.WIDTH - 6, 10, 1, PLAIN));
  private final Label message = addChild(centered("", Islands.HEIGHT - 14, PLAIN));

  Hud(Ship ship, Wildfire wildfire) {
    this.ship = ship;
    this.wildfire = wildfire;
    addChild(label("Water", 6, 10, 0, PLAIN));
    addChild(label("Forest", 6, 21, 0, PLAIN));
    glare.graphics().use(ShapeGraphic.rectangle(Islands.WIDTH, Islands.HEIGHT));
    glare.graphics().setOpacity(0);
  }

  /** Shows a line for a few seconds. */
  void say(String text) {
    message.setText(text);
    message
        .actions()
        .clear()
        .fadeTo(1, Duration.ofMillis(100))
        .delay(Duration.ofSeconds(5))
        .fadeTo(0, Duration.ofMillis(400));
  }

  void flash() {
    glare.graphics().setOpacity(0.4);
    glare.actions().clear().fadeTo(0, Duration.ofMillis(350));
  }

  void conclude() {
    addChild(centered("The fire wins", 62, PLAIN.withSize(20).withColor(GOLD)));
    addChild(centered("You saved " + wildfire.saved() + " trees", 82, PLAIN));
  }

  @Override
  protected void onPostUpdate(double dt) {
    score.setText("Saved " + wildfire.saved());
  }

  @Override
  protected void onPreDraw(Draw draw) {
    Set<Long> bearings = new HashSet<>();
    for (Vec fire : wildfire.fires()) {
      Vec seen = scene().camera().toScreen(fire);
      Vec way = seen.minus(SIGHT.center());
      // Fires that lie in much the same direction share an arrow.
      if (!SIGHT.contains(seen) && bearings.add(Math.round(way.angle() * 2))) {
        Vec place = SIGHT.center().plus(way.normalized().times(new Vec(150, 82)));
        draw.save();
        draw.translate(place.x(), place.y());
        draw.rotate(way.angle());
        draw.graphic(ARROW, 0, 0);
        draw.restore();
      }
    }
    gauge(draw, 7, ship.tank(), Color.rgb(0x8fd3f4));
    gauge(draw, 18, 1 - (double) wildfire.lost() / Wildfire.TREES_TO_LOSE, Color.rgb(0xa3d65c));
  }

  private static void gauge(Draw draw, double y, double share, Color color) {
    draw.fillRect(44, y, 62, 7, INK);
    draw.fillRect(45, y + 1, 60 * share, 5, color);
  }

  private static Label centered(String text, double y, TextStyle style) {
    return label(text, Islands.WIDTH / 2.0, y, 0.5, style);
  }

  private static Label label(String text, double x, double y, double anchorX, TextStyle style) {
    Label label = new Label(text, new Vec(x, y), style);
    label.graphics().setAnchor(new Vec(anchorX, 0.5));
    return label;
  }
}
