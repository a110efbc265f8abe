package dev.inlay.support;

import dev.inlay.image.Image;
import dev.inlay.plugin.ImageDecoder;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Limit;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Decodes pictures with the JDK, for the tests of modules that do not have the engine's decoder.
 */
public final class ImageIoDecoder implements ImageDecoder {
  @Override
  public Image decode(byte[] data, ImportContext context) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(data))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw context.error("this is not a PNG, JPEG, BMP or GIF picture.");
      }
      ImageReader reader = readers.next();
      reader.setInput(in);
      context.checkLimit(Limit.IMAGE_PIXELS, (long) reader.getWidth(0) * reader.getHeight(0));
      return toImage(reader.read(0));
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NegativeArraySizeException damaged) {
      throw context.error("the picture is damaged or cut off.");
    }
  }

  /** The pixels as the file holds them. */
  public static Image toImage(BufferedImage picture) {
    ColorModel model = picture.getColorModel();
    boolean gray = model.getNumColorComponents() == 1 && !(model instanceof IndexColorModel);
    return Image.generate(
        picture.getWidth(),
        picture.getHeight(),
        gray ? (x, y) -> grayAt(picture, x, y) : picture::getRGB);
  }

  // getRGB would take the samples for linear light and brighten them.
  private static int grayAt(BufferedImage picture, int x, int y) {
    int level =
        picture.getRaster().getSample(x, y, 0) >> (picture.getColorModel().getComponentSize(0) - 8);
    return (picture.getRGB(x, y) & 0xff000000) | level * 0x010101;
  }
}
