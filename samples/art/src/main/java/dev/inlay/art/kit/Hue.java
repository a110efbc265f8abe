package dev.inlay.art.kit;

import dev.inlay.image.Color;
import java.util.Arrays;

/**
 * The palette of all the samples, in ramps from dark to light. Each colour has a letter for drawing
 * in text.
 */
public enum Hue {
  CLEAR('.', 0),
  INK('k', 0x1e1a2e),
  NIGHT('K', 0x332c4d),
  SLATE('1', 0x4f4c6e),
  STONE('2', 0x77799a),
  SILVER('3', 0xa9b1c7),
  MIST('4', 0xd9e2ec),
  WHITE('w', 0xfff9ee),
  PINE('F', 0x21504b),
  MOSS('G', 0x2f7d52),
  GRASS('g', 0x57ad4f),
  LIME('l', 0xa3d65c),
  BARK('D', 0x52303a),
  SOIL('d', 0x7f4a3e),
  CLAY('t', 0xb06f48),
  SAND('s', 0xe0a96d),
  CREAM('c', 0xf7dca6),
  WINE('R', 0x8c2a4b),
  RED('r', 0xd6454f),
  ORANGE('o', 0xf2833f),
  GOLD('y', 0xffc845),
  LEMON('Y', 0xfff08a),
  NAVY('N', 0x29397a),
  OCEAN('B', 0x3566b8),
  AZURE('b', 0x4fa3e3),
  SKY('a', 0x8fd3f4),
  ICE('A', 0xc9f0fa),
  TEAL('T', 0x3f9c94),
  MINT('m', 0x86d1b0),
  PLUM('P', 0x5e3580),
  VIOLET('p', 0x9b5bc4),
  PINK('i', 0xf08bb0),
  PEACH('e', 0xffc2a1);

  private final char letter;
  private final int rgb;

  Hue(char letter, int rgb) {
    this.letter = letter;
    this.rgb = rgb;
  }

  /** The colour with this letter. */
  public static Hue of(char letter) {
    return Arrays.stream(values())
        .filter(hue -> hue.letter == letter)
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("No colour has the letter '" + letter + "'."));
  }

  /** The colour itself. */
  public Color color() {
    return this == CLEAR ? Color.TRANSPARENT : Color.rgb(rgb);
  }
}
