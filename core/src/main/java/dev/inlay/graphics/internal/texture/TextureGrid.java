package dev.inlay.graphics.internal.texture;

import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.GpuResources;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.image.Image;
import java.nio.IntBuffer;

/**
 * A picture of any size on the GPU: one texture, or a grid of them where it exceeds the largest.
 * Neighbours share a row of texels, so that smooth sampling shows no joint.
 */
public final class TextureGrid {
  private static final int PIXELS_PER_UPLOAD = 1 << 18;

  public final Texture[] textures;
  public final int columns;
  public final int rows;

  /** From one page's edge to the next one's. */
  public final int stride;

  /** Which painting of a {@link OffscreenImage} the textures hold. */
  public long version = -1;

  TextureGrid(GpuResources gpu, int width, int height) {
    int most = gpu.device.maxTextureSize();
    stride = most - 1;
    columns = Math.max(1, (width - 2) / stride + 1);
    rows = Math.max(1, (height - 2) / stride + 1);
    textures = new Texture[columns * rows];
    for (int i = 0; i < textures.length; i++) {
      textures[i] =
          gpu.newTexture(Math.min(most, width - left(i)), Math.min(most, height - top(i)));
    }
  }

  static TextureGrid of(GpuResources gpu, Image image) {
    TextureGrid pages = new TextureGrid(gpu, image.width(), image.height());
    IntBuffer pixels = image.pixels();
    for (int i = 0; i < pages.textures.length; i++) {
      Texture texture = pages.textures[i];
      int width = texture.width();
      int bandHeight = Math.min(texture.height(), Math.max(1, PIXELS_PER_UPLOAD / width));
      int[] band = new int[width * bandHeight];
      int commonBits = Argb.WHITE;
      for (int y = 0; y < texture.height(); y += bandHeight) {
        int height = Math.min(bandHeight, texture.height() - y);
        for (int row = 0; row < height; row++) {
          pixels.get(
              (pages.top(i) + y + row) * image.width() + pages.left(i), band, row * width, width);
        }
        for (int at = 0; at < width * height; at++) {
          commonBits &= band[at];
          band[at] = Argb.premultiplied(band[at]);
        }
        texture.write(0, y, width, height, band);
      }
      texture.opaque = commonBits >>> 24 == 255;
    }
    return pages;
  }

  public int left(int page) {
    return page % columns * stride;
  }

  public int top(int page) {
    return page / columns * stride;
  }

  void close() {
    for (Texture texture : textures) {
      texture.close();
    }
  }
}
