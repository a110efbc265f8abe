package dev.inlay.aseprite.internal;

import java.util.Arrays;

/** Turns stored pixels into colours with the palette of one frame. It is immutable. */
final class Colors {
  /** A palette may be longer, but a pixel's one byte cannot reach further. */
  private static final int REACHABLE = 256;

  private final Header header;
  private final int[] palette;

  Colors(Header header) {
    this(header, new int[REACHABLE]);
  }

  private Colors(Header header, int[] palette) {
    this.header = header;
    this.palette = palette;
  }

  /** These colours as a palette chunk edits them. */
  Colors withPalette(Bytes in) {
    int[] edited = palette.clone();
    Arrays.fill(edited, (int) Math.min(in.u32(), REACHABLE), REACHABLE, 0);
    long first = in.u32();
    long last = in.u32();
    in.skip(8);
    for (long entry = first; entry <= last; entry++) {
      boolean named = (in.u16() & 1) != 0;
      int argb = in.rgba();
      in.skip(named ? in.u16() : 0);
      if (entry < REACHABLE) {
        edited[(int) entry] = argb;
      }
    }
    return new Colors(header, edited);
  }

  /** These colours as an old palette chunk edits them. */
  Colors withOldPalette(Bytes in, boolean sixBits) {
    int[] edited = palette.clone();
    int entry = 0;
    for (int packets = in.u16(); packets > 0; packets--) {
      entry += in.u8();
      int count = in.u8();
      for (int end = entry + (count == 0 ? 256 : count); entry < end; entry++) {
        int rgb = in.rgb();
        if (entry < REACHABLE) {
          edited[entry] =
              sixBits ? 0xff000000 | (rgb & 0x3f3f3f) << 2 | (rgb >> 4 & 0x030303) : rgb;
        }
      }
    }
    return new Colors(header, edited);
  }

  int bytesPerPixel() {
    return header.bytesPerPixel();
  }

  /** What shows where a background layer has the transparent index. */
  int backdrop() {
    return header.depth() == Header.INDEXED ? palette[header.transparentIndex()] : 0;
  }

  int argb(byte[] pixels, int pixel) {
    if (header.depth() == Header.RGBA) {
      int at = 4 * pixel;
      return pixels[at + 3] << 24
          | (pixels[at] & 0xff) << 16
          | (pixels[at + 1] & 0xff) << 8
          | (pixels[at + 2] & 0xff);
    } else if (header.depth() == Header.GRAY) {
      return pixels[2 * pixel + 1] << 24 | (pixels[2 * pixel] & 0xff) * 0x010101;
    }
    int index = pixels[pixel] & 0xff;
    return index == header.transparentIndex() ? 0 : palette[index];
  }
}
