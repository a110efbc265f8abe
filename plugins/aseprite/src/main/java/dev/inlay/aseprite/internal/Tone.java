package dev.inlay.aseprite.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * A colour with channels from 0 to 1, for the four blend modes that mix whole colours. The order of
 * the operations is the editor's: the final truncation shows the last bit.
 */
record Tone(double red, double green, double blue) {
  static Tone of(int rgb) {
    return new Tone((rgb >> 16 & 255) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
  }

  Tone withSaturationOf(int rgb) {
    double wanted = of(rgb).saturation();
    double present = saturation();
    double least = least();
    return map(c -> present == 0 ? 0 : (c - least) * wanted / present);
  }

  Tone withLuminosityOf(int rgb) {
    double lift = of(rgb).luminosity() - luminosity();
    Tone lifted = map(c -> c + lift);
    double light = lifted.luminosity();
    double least = lifted.least();
    double most = lifted.most();
    Tone raised =
        least < 0 ? lifted.map(c -> light + (c - light) * light / (light - least)) : lifted;
    return most > 1 ? raised.map(c -> light + (c - light) * (1 - light) / (most - light)) : raised;
  }

  int rgb() {
    return (int) (255 * red) << 16 | (int) (255 * green) << 8 | (int) (255 * blue);
  }

  private double luminosity() {
    return 0.3 * red + 0.59 * green + 0.11 * blue;
  }

  private double saturation() {
    return most() - least();
  }

  private double least() {
    return Math.min(red, Math.min(green, blue));
  }

  private double most() {
    return Math.max(red, Math.max(green, blue));
  }

  private Tone map(DoubleUnaryOperator change) {
    return new Tone(
        change.applyAsDouble(red), change.applyAsDouble(green), change.applyAsDouble(blue));
  }
}
