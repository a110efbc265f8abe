package dev.inlay.plugin.testing;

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
 * Decodes PNG, JPEG, BMP and GIF pictures with the JDK's ImageIO, for the tests of an importer.
 *
 * <pre>{@code
 * ImportRunner runner = ImportRunner.of(new MazeImporter()).withImageDecoder(new ImageIoDecoder());
 * }</pre>
 *
 * <p>Do not use it in a game: ImageIO loads AWT, which conflicts with the game's window on macOS.
 */
public final class ImageIoDecoder implements ImageDecoder {
  /** A decoder, which may be used from several threads. */
  public ImageIoDecoder() {}

  @Override
  public Image decode(byte[] data, ImportContext context) {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(data))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw context.error("this is not a PNG, JPEG, BMP or GIF picture.");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        context.checkLimit(Limit.IMAGE_PIXELS, (long) reader.getWidth(0) * reader.getHeight(0));
        return toImage(reader.read(0));
      } finally {
        reader.dispose();
      }
    } catch (IOException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NegativeArraySizeException damaged) {
      throw context.error("the picture is damaged or cut off.");
    }
  }

  /** The pixels of a picture that ImageIO has read, with grey levels as its file holds them. */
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
