package dev.inlay.graphics.internal.texture;

import dev.inlay.graphics.internal.batch.Argb;
import dev.inlay.graphics.internal.batch.GpuResources;
import dev.inlay.graphics.internal.batch.Texture;
import dev.inlay.image.Image;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * A picture of any size on the GPU: a part of a shared texture, a texture of its own, or a grid of
 * them where it exceeds the largest. Neighbours in a grid share a row of texels, so that smooth
 * sampling shows no joint.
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

  /** Where the picture's top left lies in its texture; zero unless the texture is shared. */
  public final int offsetX;

  public final int offsetY;

  /** Whether every pixel is known to be opaque. */
  public boolean opaque;

  private final Runnable release;

  private TextureGrid(SharedPages owner, SharedPages.Slot slot) {
    textures = new Texture[] {slot.page().texture()};
    columns = 1;
    rows = 1;
    stride = textures[0].width();
    offsetX = slot.area().x();
    offsetY = slot.area().y();
    release = () -> owner.release(slot);
  }

  /** Textures of its own for a picture of this size, with undefined pixels. */
  TextureGrid(GpuResources gpu, int width, int height) {
    offsetX = 0;
    offsetY = 0;
    int most = gpu.device.maxTextureSize();
    stride = most - 1;
    columns = Math.max(1, (width - 2) / stride + 1);
    rows = Math.max(1, (height - 2) / stride + 1);
    textures = new Texture[columns * rows];
    for (int i = 0; i < textures.length; i++) {
      textures[i] =
          gpu.newTexture(Math.min(most, width - left(i)), Math.min(most, height - top(i)));
    }
    release = () -> Arrays.stream(textures).forEach(Texture::close);
  }

  /** Uploads an image into textures of its own. */
  static TextureGrid of(GpuResources gpu, Image image) {
    return new TextureGrid(gpu, image.width(), image.height()).fill(image);
  }

  /** Uploads an image into a shared texture. */
  static TextureGrid of(SharedPages pages, Image image) {
    return new TextureGrid(pages, pages.allocate(image.width(), image.height())).fill(image);
  }

  private TextureGrid fill(Image image) {
    IntBuffer pixels = image.pixels();
    int commonBits = Argb.WHITE;
    for (int i = 0; i < textures.length; i++) {
      int width = Math.min(textures[i].width(), image.width() - left(i));
      int height = Math.min(textures[i].height(), image.height() - top(i));
      int bandHeight = Math.min(height, Math.max(1, PIXELS_PER_UPLOAD / width));
      int[] band = new int[width * bandHeight];
      for (int y = 0; y < height; y += bandHeight) {
        int rowCount = Math.min(bandHeight, height - y);
        for (int row = 0; row < rowCount; row++) {
          pixels.get((top(i) + y + row) * image.width() + left(i), band, row * width, width);
        }
        for (int at = 0; at < width * rowCount; at++) {
          commonBits &= band[at];
          band[at] = Argb.premultiplied(band[at]);
        }
        textures[i].writeUnused(offsetX, offsetY + y, width, rowCount, band);
      }
    }
    opaque = commonBits >>> 24 == 255;
    return this;
  }

  public int left(int page) {
    return page % columns * stride;
  }

  public int top(int page) {
    return page / columns * stride;
  }

  void close() {
    release.run();
  }
}
