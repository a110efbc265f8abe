package dev.inlay.plugin;

import dev.inlay.image.Image;

/**
 * Turns the bytes of a picture file into pixels. The engine has its own; a plugin's tests use
 * {@link dev.inlay.plugin.testing.ImageIoDecoder}.
 */
@FunctionalInterface
public interface ImageDecoder {
  /**
   * Decodes the data, having checked {@link Limit#IMAGE_PIXELS} before it makes room for pixels.
   *
   * @throws ImportException made by the context, if the data is no picture
   */
  Image decode(byte[] data, ImportContext context);
}
