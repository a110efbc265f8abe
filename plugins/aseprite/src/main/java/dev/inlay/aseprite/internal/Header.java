package dev.inlay.aseprite.internal;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Limit;

/** The first 128 bytes of a native file. */
record Header(
    int frames,
    int width,
    int height,
    int depth,
    int flags,
    int defaultMillis,
    int transparentIndex) {
  static final int RGBA = 32;
  static final int GRAY = 16;
  static final int INDEXED = 8;

  private static final int MAGIC = 0xA5E0;

  static Header read(Bytes file, ImportContext context) {
    byte[] start = context.bytes();
    if (start.length >= 6 && ((start[4] & 0xff) | (start[5] & 0xff) << 8) != MAGIC) {
      throw context.error(
          "this is not an Aseprite file: its signature is missing at byte 4. Save it from Aseprite.");
    }
    Bytes in = file.part(128, "the header");
    in.skip(6);
    int frames = in.u16();
    int width = in.u16();
    int height = in.u16();
    int depth = in.u16();
    int flags = in.i32();
    int defaultMillis = in.u16();
    in.skip(8);
    if (width == 0 || height == 0) {
      throw in.error("the canvas is %sx%s, but must be at least 1x1.".formatted(width, height));
    } else if (frames == 0) {
      throw in.error("there are no frames, but a sprite needs at least one.");
    } else if (depth != RGBA && depth != GRAY && depth != INDEXED) {
      throw in.error("the colour depth is " + depth + " bits, but must be 8, 16 or 32.");
    }
    context.checkLimit(Limit.FRAMES, frames);
    context.checkLimit(Limit.IMAGE_PIXELS, (long) width * height);
    return new Header(frames, width, height, depth, flags, defaultMillis, in.u8());
  }

  int bytesPerPixel() {
    return depth / 8;
  }

  boolean hasLayerOpacity() {
    return (flags & 1) != 0;
  }

  boolean compositesGroups() {
    return (flags & 2) != 0;
  }
}
