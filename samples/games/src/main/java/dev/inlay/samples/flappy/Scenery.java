package dev.inlay.samples.flappy;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Parallax;
import dev.inlay.pixelart.Pixel;
import dev.inlay.pixelart.PixelArt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Sky, hills and ground, which repeat without end and pass by at their own speeds. */
final class Scenery {
  private static final int RIDGE_WIDTH = 360;
  private static final PixelArt HAZE =
      Art.ascii(
          "mmmm\n".repeat(14)
              + "meme\nemem\nmeee\neeme\n"
              + "eeee\n".repeat(62)
              + "efee\neeef\nefef\nfefe\n"
              + "ffff\n".repeat(80));
  private static final PixelArt CLOUD =
      Art.ascii(
          """
                        111111
                      1111111111
                     111111111111
                     1111111111111  1111
               1111 11111111111111 111111
              1111111111111111111111111111
             11111111111111111111111111111
             1111111111111111111111111111111111
           11111111111111111111111111111111111111
          1111111111111111111111111111111111111111
          f11111111111111f11111111111111111111111f
           fff1111111ffffffff111111111ffff1111fff
             ffffffffffffffffffffffffffffffffff
          """);
  private static final PixelArt TURF =
      Art.ascii(
          """
          6666666666666666
          9999999999999999
          9998899999988999
          8888888888888888
          8878888887888888
          7777877777778877
          a777777aa777777a
          baa77aabbaa77aab
          bbbaabbbbbbaabbb
          bbbbbbbbbbbbbbbb
          bbccbbbbbbbbbbbb
          bbaabbbbbbbcbbbb
          bbbbbbbbbbbbbbbb
          bbbbbbbabbbbbbbb
          bbbbbbbbbbbbccbb
          bbbbcbbbbbbbaabb
          bbbbbbbbbbbbbbbb
          abbbbbbbbabbbbbb
          bbbbbbbbbbbbbbbb
          bbbbbbbbbbbbbbbb
          """);

  private Scenery() {}

  static void addTo(Scene scene) {
    scene.setBackground(Art.color('m'));
    layer(scene, HAZE, 0, 0, -1);
    layer(scene, CLOUD.withSize(190, 13), 46, 0.05, -1);
    layer(scene, CLOUD.withPixelSize(2).withSize(290, 26).withAnchor(Vec.ZERO), 22, 0.1, -1);
    ridge(scene, "ke", 0.15, a -> 52 + 13 * Math.sin(2 * a) + 8 * Math.sin(5 * a + 1));
    ridge(scene, "lk", 0.3, a -> 28 + 7 * Math.sin(3 * a + 2) + 4 * Math.sin(7 * a));
    ridge(scene, "78", 0.6, a -> 6 + 7 * Math.abs(Math.sin(9 * a)) + 3 * Math.sin(4 * a));
    layer(scene, TURF, Flappy.GROUND, 1, 1);
  }

  /** Hills in the first of two colours with a rim in the second, as high as a wave that repeats. */
  private static void ridge(Scene scene, String colors, double speed, DoubleUnaryOperator wave) {
    List<Pixel> pixels = new ArrayList<>();
    for (int x = 0; x < RIDGE_WIDTH; x++) {
      int height = (int) wave.applyAsDouble(2 * Math.PI * x / RIDGE_WIDTH);
      for (int y = 0; y < height; y++) {
        pixels.add(Pixel.at(x, -y, Art.color(colors.charAt(y < height - 2 ? 0 : 1))));
      }
    }
    PixelArt hills = PixelArt.of(pixels);
    layer(scene, hills, Flappy.GROUND - hills.height(), speed, -1);
  }

  private static void layer(Scene scene, PixelArt art, double top, double speed, double z) {
    Actor layer = scene.add(new Actor(Vec.of(0, top)));
    layer.graphics().use(Parallax.of(art.sprite(), speed, 1).withRepeatX(true));
    layer.setZ(z);
  }
}
