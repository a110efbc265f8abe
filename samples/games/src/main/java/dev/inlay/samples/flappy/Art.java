package dev.inlay.samples.flappy;

import dev.inlay.geom.Vec;
import dev.inlay.graphics.text.TextAlign;
import dev.inlay.graphics.text.TextStyle;
import dev.inlay.image.Color;
import dev.inlay.pixelart.PixelArt;
import dev.inlay.pixelart.PixelFont;
import java.util.List;
import java.util.stream.IntStream;

/** The palette, and the look that all the game's words share. */
final class Art {
  private static final List<Color> PALETTE =
      IntStream.of(
              0x1e1a2e, 0xfff9ee, 0xffc845, 0xfff08a, 0xf2833f, // 0-4: ink, white, yellows
              0xd6454f, 0x21504b, 0x2f7d52, 0x57ad4f, 0xa3d65c, // 5-9: red, greens
              0x7f4a3e, 0xb06f48, 0xe0a96d, 0xf7dca6, 0x8fd3f4, // a-e: browns, sky
              0xc9f0fa, 0x4f4c6e, 0x77799a, 0xa9b1c7, 0xd9e2ec, // f-j: ice, stones
              0x86d1b0, 0x3f9c94, 0x4fa3e3) // k-m: mint, teal, azure
          .mapToObj(Color::rgb)
          .toList();

  static final Color INK = color('0');
  static final Color WHITE = color('1');
  static final Color GOLD = color('2');

  private Art() {}

  /** The colour that this character stands for in the game's ASCII art. */
  static Color color(char character) {
    return PALETTE.get(Character.digit(character, Character.MAX_RADIX));
  }

  static PixelArt ascii(String rows) {
    return PixelArt.ascii(rows, PALETTE);
  }

  static PixelArt messageBox(String text, PixelFont font) {
    return PixelArt.text(text, font, TextAlign.CENTER)
        .withColor(INK)
        .withPadding(5)
        .withBackground(color('d'))
        .withBorder(color('a'), 2)
        .withCornerRadius(5);
  }

  /** Large outlined letters, centred on the screen's width. */
  static TextStyle headline(int pixelSize, Color color) {
    return TextStyle.of(PixelFont.BOLD.font())
        .withSize(pixelSize * PixelFont.BOLD.font().defaultSize())
        .withColor(color)
        .withOutline(INK, pixelSize)
        .withShadow(INK, Vec.of(0, pixelSize))
        .withWrapWidth(Flappy.WIDTH - 2 * pixelSize)
        .withAlign(TextAlign.CENTER);
  }
}
