package dev.inlay.resource.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.inlay.image.Image;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.Limit;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;

/**
 * Composes the frames of a GIF one after another, as browsers show them.
 *
 * <p>stb is not used for this: it unpacks every frame into native memory before any limit can be
 * applied, and takes a cut-off file for a shorter animation.
 */
public final class GifReader {
  private static final int EXTENSION = 0x21;
  private static final int IMAGE = 0x2c;
  private static final int TRAILER = 0x3b;
  private static final int FRAME_CONTROL = 0xf9;
  private static final int APPLICATION = 0xff;
  private static final int CLEAR_AFTER = 2;
  private static final int RESTORE_AFTER = 3;
  private static final int[] INTERLACE_START = {0, 4, 2, 1};
  private static final int[] INTERLACE_STEP = {8, 8, 4, 2};

  private final byte[] data;
  private final ImportContext file;
  private final int width;
  private final int height;
  private final int[] sharedPalette;
  private int position;
  private int frames;
  private int passes = 1;
  private int[] shown;
  private int[] backdrop;
  private int disposal;
  private int transparent;
  private int hundredths;

  /** Reads the header. */
  public GifReader(byte[] data, ImportContext file) {
    this.data = data;
    this.file = file;
    if (!isGif(data)) {
      throw file.error("this is not a GIF picture.");
    }
    position = 6;
    width = word();
    height = word();
    if (width == 0 || height == 0) {
      throw damaged("its size is " + width + "x" + height);
    }
    file.checkLimit(Limit.IMAGE_PIXELS, (long) width * height);
    int flags = octet();
    position += 2;
    sharedPalette = palette(flags);
    backdrop = new int[width * height];
    shown = backdrop;
  }

  /** Whether the data starts as a GIF does. */
  public static boolean isGif(byte[] data) {
    return data.length >= 6 && new String(data, 0, 4, ISO_8859_1).equals("GIF8");
  }

  /** Moves to the next frame, if there is one. There is always a first. */
  public boolean next() {
    disposal = 0;
    transparent = -1;
    hundredths = 0;
    while (true) {
      int block = octet();
      if (block == IMAGE) {
        compose();
        frames++;
        return true;
      } else if (block == TRAILER && frames > 0) {
        return false;
      } else if (block == EXTENSION) {
        extension(octet(), blocks());
      } else if (block != 0) {
        throw damaged(block == TRAILER ? "it has no frames" : "there is an unknown block");
      }
    }
  }

  /** The current frame on the whole canvas. */
  public Image picture() {
    return Image.of(width, height, shown);
  }

  /**
   * Browsers show a frame that asks for 10 ms or less for 100 ms, and GIFs are made to suit that.
   */
  Duration duration() {
    return Duration.ofMillis(hundredths < 2 ? 100 : 10L * hundredths);
  }

  /** How often the animation plays, or 0 for ever. */
  int passes() {
    return passes;
  }

  private void extension(int label, byte[] body) {
    if (label == FRAME_CONTROL && body.length >= 4) {
      disposal = body[0] >> 2 & 7;
      hundredths = (body[1] & 255) | (body[2] & 255) << 8;
      transparent = (body[0] & 1) == 0 ? -1 : body[3] & 255;
    } else if (label == APPLICATION
        && body.length >= 14
        && new String(body, 0, 8, ISO_8859_1).equals("NETSCAPE")) {
      int repeats = (body[12] & 255) | (body[13] & 255) << 8;
      passes = repeats == 0 ? 0 : repeats + 1;
    }
  }

  private void compose() {
    int left = word();
    int top = word();
    int columns = word();
    int rows = word();
    int flags = octet();
    file.checkLimit(Limit.IMAGE_PIXELS, (long) columns * rows);
    int[] own = palette(flags);
    int[] colours = own.length > 0 ? own : sharedPalette;
    if (colours.length == 0) {
      throw damaged("a frame has no colours");
    }
    byte[] indices =
        Lzw.unpack(octet(), blocks(), columns * rows)
            .orElseThrow(() -> damaged("the pixels of frame " + frames + " are incomplete"));
    int[] rowAt = rowOrder(rows, (flags & 0x40) != 0);
    int visible = Math.min(columns, width - left);
    shown = backdrop.clone();
    for (int row = 0; row < rows; row++) {
      int y = top + rowAt[row];
      for (int x = 0; x < visible && y < height; x++) {
        int index = indices[row * columns + x] & 255;
        if (index != transparent) {
          shown[y * width + left + x] = index < colours.length ? colours[index] : 0xff000000;
        }
      }
    }
    if (disposal != RESTORE_AFTER) {
      backdrop = disposal == CLEAR_AFTER ? shown.clone() : shown;
    }
    for (int y = top;
        disposal == CLEAR_AFTER && visible > 0 && y < Math.min(height, top + rows);
        y++) {
      Arrays.fill(backdrop, y * width + left, y * width + left + visible, 0);
    }
  }

  private static int[] rowOrder(int rows, boolean interlaced) {
    int[] order = new int[rows];
    int count = 0;
    for (int pass = 0; pass < (interlaced ? INTERLACE_START.length : 1); pass++) {
      for (int y = INTERLACE_START[pass]; y < rows; y += interlaced ? INTERLACE_STEP[pass] : 1) {
        order[count++] = y;
      }
    }
    return order;
  }

  private int[] palette(int flags) {
    int[] colours = new int[(flags & 0x80) == 0 ? 0 : 2 << (flags & 7)];
    for (int i = 0; i < colours.length; i++) {
      colours[i] = 0xff000000 | octet() << 16 | octet() << 8 | octet();
    }
    return colours;
  }

  private byte[] blocks() {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (int length = octet(); length > 0; length = octet()) {
      joined.write(data, position, Math.min(length, data.length - position));
      position += length;
    }
    return joined.toByteArray();
  }

  private int word() {
    return octet() | octet() << 8;
  }

  private int octet() {
    if (position >= data.length) {
      throw file.error(
          "the GIF is cut off after " + data.length + " bytes. Save or export it again.");
    }
    return data[position++] & 255;
  }

  private ImportException damaged(String how) {
    return file.error("the GIF is damaged near byte " + position + ": " + how + ".");
  }
}
