package dev.inlay.aseprite;

import static dev.inlay.aseprite.AseFile.BACKGROUND;
import static dev.inlay.aseprite.AseFile.VISIBLE;
import static dev.inlay.aseprite.AseFile.fields;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** Small sound files that use every part of their format. */
final class Specimens {
  /** Three opaque pixels in a row, whose blue is their x. */
  static final byte[] PNG = png();

  static final String JSON =
      """
      {"frames": {
        "b": {"frame": {"x": 0, "y": 0, "w": 2, "h": 1}, "rotated": false, "sourceSize": {"w": 3, "h": 1},
          "spriteSourceSize": {"x": 1, "y": 0, "w": 2, "h": 1}, "duration": 80},
        "a": {"frame": {"x": 2, "y": 0, "w": 1, "h": 1}, "sourceSize": {"w": 3, "h": 1}, "duration": 120}},
       "meta": {
        "image": "sheet.png",
        "frameTags": [{"name": "é", "from": 0, "to": 1, "direction": "pingpong_reverse", "repeat": "2",
          "color": "#10203040"}],
        "layers": [{"name": "body"},
          {"name": "arm", "group": "body", "blendMode": "normal", "cels": [{"frame": 1, "data": "swing"}]}],
        "slices": [{"name": "hand", "properties": {"reach": 3, "more": [true, {}]}, "keys": [{"frame": 0,
          "bounds": {"x": 0, "y": 0, "w": 1, "h": 1}, "pivot": {"x": 1, "y": -1}}]}]}}
      """;

  private Specimens() {}

  static byte[] nativeFile() {
    return new AseFile(4, 2, 32)
        .flags(3)
        .chunk(0x0011, fields().u16(1).u8(0, 1, 63, 0, 0))
        .palette(0, 0xff102030, 0x80405060)
        .properties(1, fields().text("list").u16(17).u32(1).u16(18).u32(1).text("a").u16(1).u8(1))
        .tileset(2, 0, 0, 0xffff0000, 0x8000ff00)
        .layer("sky", BACKGROUND, 0)
        .group("hero", VISIBLE, 0)
        .layer("body", VISIBLE, 0, 1, 12, 200)
        .layer("map", VISIBLE, 2, 1, 0, 255)
        .tag("run", 0, 1, 2)
        .note("fast")
        .chunk(0x2022, fields().u32(1, 3, 0).text("hit").u32(0, 0, 0, 2, 2, 1, 1, 1, 1, 0, 0))
        .cel(0, 0, 0, fields().u16(1, 1).rgba(0xff0000ff))
        .row(2, 1, 0xff804020, 0x80204080)
        .tiles(3, 1, 1 | 1 << 31)
        .nextFrame()
        .link(2, -1, 0)
        .bytes();
  }

  private static byte[] png() {
    BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 3, 1, new int[] {0, 1, 2}, 0, 3);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toByteArray();
  }
}
