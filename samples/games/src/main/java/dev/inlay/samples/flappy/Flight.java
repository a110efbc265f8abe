package dev.inlay.samples.flappy;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import dev.inlay.Actor;
import dev.inlay.Label;
import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.ScreenElement;
import dev.inlay.geom.Vec;
import dev.inlay.input.GamepadButton;
import dev.inlay.input.Key;
import dev.inlay.input.PointerButton;
import dev.inlay.pixelart.PixelFont;
import dev.inlay.transition.Transition;
import java.util.ArrayDeque;
import java.util.Deque;

/** One run: the title until the first flap, then gates until the crash. */
final class Flight extends Scene {
  private static final double BIRD_TO_MIDDLE = 80;
  private static final double GATE_SPACING = 104;

  private final Bird bird = new Bird(Vec.of(0, 88));
  private final Label counter = new Label("", Vec.of(0, 10), Art.headline(2, Art.WHITE));
  private final Actor title = new ScreenElement();
  private final Deque<Gate> ahead = new ArrayDeque<>();
  private Scoreboard board = Scoreboard.EMPTY;
  private double nextGateX = Double.POSITIVE_INFINITY;
  private int score;

  int score() {
    return score;
  }

  @Override
  protected void onActivate(SceneSwitch change) {
    board = change.findData(Scoreboard.class).orElse(board);
    Scenery.addTo(this);
    physics().setGravity(Vec.of(0, Bird.GRAVITY));
    add(bird).on(Bird.Crashed.class, crashed -> end());
    add(counter);
    add(title).addChild(new Label("Flappy", Vec.of(0, 14), Art.headline(4, Art.GOLD)));
    title.addChild(
        Art.messageBox("SPACE OR CLICK TO FLAP", PixelFont.TINY).actor(Vec.of(160, 141.5)));
    if (!board.entries().isEmpty()) {
      title.addChild(Art.messageBox(board.table(), PixelFont.BOLD).actor(Vec.of(250, 96)));
    }
    input().bind("flap", Key.SPACE, Key.UP, PointerButton.LEFT, GamepadButton.A);
    followBird();
  }

  @Override
  protected void onPreUpdate(double dt) {
    if (input().wasPressed("flap")) {
      if (title.isAlive()) {
        title.kill();
        counter.setText("0");
        nextGateX = camera().visibleArea().right() + 20;
      }
      bird.flap();
    }
    if (nextGateX < bird.x() + Flappy.WIDTH) {
      double gap = 2 * Math.max(24, 31 - score / 3);
      ahead.add(add(new Gate(Vec.of(Math.rint(nextGateX), random().nextInt(50, 116)), gap)));
      nextGateX += GATE_SPACING;
    }
    if (!ahead.isEmpty() && ahead.element().x() < bird.x() && !bird.hasCrashed()) {
      // By then it is far off the screen.
      ahead.remove().actions().delay(ofSeconds(4)).die();
      counter.setText(String.valueOf(++score));
      audio().play(Chirps.POINT);
    }
  }

  @Override
  protected void onPostUpdate(double dt) {
    if (!bird.hasCrashed()) {
      followBird();
    }
  }

  private void followBird() {
    camera().setPosition(bird.x() + BIRD_TO_MIDDLE, Flappy.HEIGHT / 2.0);
  }

  private void end() {
    camera().shake(2, ofMillis(250));
    add(new Label("Game over", Vec.of(0, 64), Art.headline(3, Art.color('5'))));
    after(
        ofMillis(1400),
        () -> {
          SceneSwitch next =
              board.admits(score)
                  ? goTo("signing").carry(new Signing.Result(score, board))
                  : restart().carry(board);
          next.out(Transition.fade(Art.INK, ofMillis(200)))
              .in(Transition.fade(Art.INK, ofMillis(200)));
        });
  }
}
