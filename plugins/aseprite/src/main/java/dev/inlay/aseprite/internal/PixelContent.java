package dev.inlay.aseprite.internal;

/** The picture of a raw or a compressed cel. */
final class PixelContent extends CelContent {
  private final int width;
  private final int height;
  private final Bytes data;
  private final boolean compressed;

  PixelContent(Bytes in, boolean compressed, String name) {
    this.compressed = compressed;
    width = in.u16();
    height = in.u16();
    data = in.rest(name);
  }

  @Override
  long width() {
    return width;
  }

  @Override
  long height() {
    return height;
  }

  @Override
  long storedCount() {
    return (long) width * height;
  }

  @Override
  Sampler unpack(Colors colors) {
    long size = storedCount() * colors.bytesPerPixel();
    byte[] pixels = compressed ? data.inflate(size) : data.copy(size);
    return (x, y) -> colors.argb(pixels, y * width + x);
  }
}
