package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.image.Color;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A change of colour that the GPU makes as an entity is drawn, leaving the image as it is. It is an
 * immutable value: the name of something registered in {@link Effects}, an amount and a colour.
 */
public final class Effect {
  private final String name;
  private final double amount;
  private final Color color;

  private Effect(String name, double amount, Color color) {
    this.name = Objects.requireNonNull(name, "name");
    this.amount = Arguments.finite("effect's amount", amount);
    this.color = Objects.requireNonNull(color, "color");
  }

  /** The registered effect with this name, at an amount of 1 and with the colour white. */
  public static Effect named(String name) {
    return new Effect(name, 1, Color.WHITE);
  }

  /** Moves each colour half way to this one. */
  public static Effect colorize(Color color) {
    return new Effect("colorize", 0.5, color);
  }

  /** Paints the whole silhouette in one colour. */
  public static Effect fill(Color color) {
    return new Effect("fill", 1, color);
  }

  /** Multiplies the alpha by a number from 0 to 1. */
  public static Effect opacity(double opacity) {
    return partial("opacity", opacity);
  }

  /** Turns each colour into the grey of the same brightness. */
  public static Effect grayscale() {
    return named("grayscale");
  }

  /** Turns each colour into its negative. */
  public static Effect invert() {
    return named("invert");
  }

  /** Moves each colour toward white, by a number from 0 to 1. */
  public static Effect lighten(double amount) {
    return partial("lighten", amount);
  }

  /** Moves each colour toward black, by a number from 0 to 1. */
  public static Effect darken(double amount) {
    return partial("darken", amount);
  }

  /** Moves each colour away from its grey: 1 doubles the distance. */
  public static Effect saturate(double amount) {
    return named("saturate").withAmount(Arguments.notNegative("amount of saturate", amount));
  }

  /** Moves each colour toward its grey, by a number from 0 to 1. */
  public static Effect desaturate(double amount) {
    return partial("desaturate", amount);
  }

  /** Moves each colour toward this one, after the other built-in effects, as for a hit. */
  public static Effect flash(Color color, double amount) {
    return partial("flash", amount).withColor(color);
  }

  private static Effect partial(String name, double amount) {
    return new Effect(name, Arguments.inRange("effect's amount", amount, 0, 1), Color.WHITE);
  }

  /** The name under which it is registered, set and cleared. */
  public String name() {
    return name;
  }

  /** How strongly it applies. */
  public double amount() {
    return amount;
  }

  /** Its colour, for an effect that has one. */
  public Color color() {
    return color;
  }

  /** This effect at another strength. */
  public Effect withAmount(double other) {
    return new Effect(name, other, color);
  }

  /** This effect with another colour. */
  public Effect withColor(Color other) {
    return new Effect(name, amount, other);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Effect effect
        && name.equals(effect.name)
        && Double.compare(amount, effect.amount) == 0
        && color.equals(effect.color);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, amount, color);
  }

  @Override
  public String toString() {
    return name + "(" + amount + ", " + color + ")";
  }
}
