package dev.inlay.samples.jumper;

import dev.inlay.Actor;
import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.aseprite.Aseprite;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.NineSlice;
import dev.inlay.graphics.text.Font;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Pointer;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;

/** Shows the score that the run carried here, and carries it on to the next. */
final class GameOver extends Scene {
  private static final double MIDDLE = Jumper.WIDTH / 2.0;
  private static final Color GOLD = Color.rgb(0xffc845);

  private final Resource<SpriteSheet> frog = load(Aseprite.sheet("jumper/frog.aseprite"));
  private final Resource<SpriteSheet> signs = load(Aseprite.sheet("jumper/signs.aseprite"));
  private final Resource<Image> stars = load(Assets.image("jumper/stars.png"));
  private final Resource<Image> pond = load(Assets.image("jumper/pond.png"));

  @Override
  protected void onInitialize() {
    setBackground(Sky.NIGHT);
    add(new Actor(screen().center())).graphics().use(stars.get());
    Actor bank = add(new Actor(new Vec(MIDDLE, Jumper.HEIGHT - 40)));
    bank.graphics().use(pond.get());
    bank.graphics().setTint(Color.rgb(0x8f9bd0));
    add(new Actor(new Vec(MIDDLE, Jumper.HEIGHT - 42))).graphics().play(frog.get(), "sit");
  }

  @Override
  protected void onActivate(SceneSwitch change) {
    Score score = change.data(Score.class);
    TextStyle large = Jumper.LETTERING.withSize(20).withOutline(Jumper.INK, 2);
    addLine("GAME OVER", 44, large.withColor(GOLD));
    addLine(score.metres() + " m", 84, large.withSize(30)).setName("score");
    String verdict =
        score.metres() > score.bestBefore() ? "A new best!" : "Best: " + score.best() + " m";
    addLine(verdict, 112, Jumper.LETTERING).setName("verdict");

    Runnable again = () -> goTo("ascent").carry(score);
    addButton("Jump again", 148, again);
    input().onPressed("again", again);
  }

  private void addButton(String text, double y, Runnable onClick) {
    Actor button = add(new Actor(new Vec(MIDDLE, y)));
    button.setName("button");
    button.graphics().use(NineSlice.of(signs.get(), "button").withSize(84, 24));
    addLine(text, y - 1, TextStyle.of(Font.pixel()).withColor(Jumper.INK));
    button.on(Pointer.Entered.class, entered -> button.graphics().setTint(Color.rgb(0xffd9b0)));
    button.on(Pointer.Left.class, left -> button.graphics().setTint(Color.WHITE));
    button.on(Pointer.Clicked.class, clicked -> onClick.run());
  }

  private Label addLine(String text, double y, TextStyle style) {
    Label label = add(new Label(text, new Vec(MIDDLE, y), style));
    label.graphics().setAnchor(new Vec(0.5, 0.5));
    return label;
  }
}
