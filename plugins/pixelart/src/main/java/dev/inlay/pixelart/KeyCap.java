package dev.inlay.pixelart;

import dev.inlay.ScreenElement;
import dev.inlay.geom.Vec;
import dev.inlay.input.Pointer;

/** One button of the keyboard, which sinks and lights up for a moment when pressed. */
final class KeyCap extends ScreenElement {
  static final int HEIGHT = 13;

  private static final double SECONDS_DOWN = 0.15;
  private static final Vec SUNK = Vec.of(0, 1);

  private final int width;
  private final PixelKeyboard.Colors colors;
  private double secondsLeft;

  KeyCap(Vec position, int width, PixelArt legend, PixelKeyboard.Colors colors, Runnable action) {
    super(position);
    this.width = width;
    this.colors = colors;
    setLegend(legend);
    on(
        Pointer.Down.class,
        down -> {
          down.consume();
          action.run();
        });
  }

  void setLegend(PixelArt legend) {
    PixelArt cap = legend.withSize(width, HEIGHT).withCornerRadius(2);
    graphics().add("up", cap.withColor(colors.legend()).withBackground(colors.key()).sprite());
    graphics().add("down", cap.withColor(colors.panel()).withBackground(colors.pressed()).sprite());
    show();
  }

  void sink() {
    secondsLeft = SECONDS_DOWN;
    show();
  }

  @Override
  protected void onPreUpdate(double dt) {
    if (secondsLeft > 0) {
      secondsLeft -= dt;
      show();
    }
  }

  private void show() {
    graphics().play(secondsLeft > 0 ? "down" : "up");
    graphics().setOffset(secondsLeft > 0 ? SUNK : Vec.ZERO);
  }
}
