package dev.inlay.desktop.internal.image;

import dev.inlay.image.Image;
import dev.inlay.plugin.ImageDecoder;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Limit;
import dev.inlay.resource.internal.GifReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Locale;
import java.util.Objects;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;

/** Decodes PNG, JPEG and BMP, and the first frame of a GIF. It may be used from several threads. */
public final class StbImageDecoder implements ImageDecoder {
  private static final int RGBA = 4;

  @Override
  public Image decode(byte[] data, ImportContext context) {
    if (GifReader.isGif(data)) {
      GifReader gif = new GifReader(data, context);
      gif.next();
      return gif.picture();
    }
    String format = PictureCheck.formatOf(data, context);
    ByteBuffer encoded = MemoryUtil.memAlloc(data.length);
    try {
      return decode(encoded.put(0, data), format, context);
    } finally {
      MemoryUtil.memFree(encoded);
    }
  }

  private static Image decode(ByteBuffer encoded, String format, ImportContext context) {
    int[] width = new int[1];
    int[] height = new int[1];
    int[] channels = new int[1];
    if (!STBImage.stbi_info_from_memory(encoded, width, height, channels)
        || width[0] == 0
        || height[0] == 0) {
      throw context.error(
          "the "
              + format
              + " picture is damaged, or of a kind that is not supported. Save it again as a plain PNG.");
    }
    // The height of a top-down BMP is reported as negative here.
    context.checkLimit(Limit.IMAGE_PIXELS, Math.abs((long) width[0] * height[0]));
    ByteBuffer rgba = STBImage.stbi_load_from_memory(encoded, width, height, channels, RGBA);
    if (rgba == null) {
      String reason =
          Objects.toString(STBImage.stbi_failure_reason(), "no reason was given")
              .toLowerCase(Locale.ROOT);
      throw context.error(
          "the "
              + format
              + " picture cannot be decoded ("
              + reason
              + "). Save it again as a plain PNG.");
    }
    try {
      IntBuffer pixels = rgba.order(ByteOrder.BIG_ENDIAN).asIntBuffer();
      int stride = width[0];
      return Image.generate(
          stride, height[0], (x, y) -> Integer.rotateRight(pixels.get(y * stride + x), 8));
    } finally {
      STBImage.stbi_image_free(rgba);
    }
  }
}
