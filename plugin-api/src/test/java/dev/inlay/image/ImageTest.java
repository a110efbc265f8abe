package dev.inlay.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageTest {
  private final int[] pixels = {0xffff0000, 0x8000ff00, 0x000000ff, 0x12345678, -1, 0xff000000};

  @Test
  void aWrittenPngReadsBackInAnotherDecoder(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("new folder/picture.png");

    Image.of(3, 2, pixels).writePng(file);

    BufferedImage read = ImageIO.read(file.toFile());
    assertThat(read.getRGB(0, 0, 3, 2, null, 0, 3)).isEqualTo(pixels);
    assertThat(file.getParent().toFile().list()).containsExactly("picture.png");
  }

  @Test
  void aFolderIsNotOverwritten(@TempDir Path folder) {
    assertThatThrownBy(() -> Image.of(3, 2, pixels).writePng(folder))
        .hasMessageContaining("is a folder");
  }

  @Test
  void anImageKeepsItsOwnPixels() {
    Image image = Image.of(3, 2, pixels);
    pixels[4] = 0;

    assertThat(image.crop(1, 1, 1, 1)).isEqualTo(Image.filled(1, 1, Color.WHITE));
    assertThat(image.pixels().isReadOnly()).isTrue();
    assertThatThrownBy(() -> image.argb(3, 0)).hasMessageContaining("(3, 0) is outside a 3x2");
  }

  @Test
  void coloursReadAndPrintAsInCss() {
    assertThat(Color.hex("#10203040"))
        .isEqualTo(new Color(16, 32, 48, 64))
        .hasToString("#10203040");
    assertThat(Color.hex("FF8000").toArgb()).isEqualTo(0xffff8000);
    assertThatThrownBy(() -> Color.hex("red")).hasMessageContaining("#rrggbb");
    assertThatThrownBy(() -> Color.rgb(256, 0, 0)).hasMessageContaining("0 to 255");
  }

  @Test
  void coloursMixChannelByChannel() {
    assertThat(Color.BLACK.lerp(Color.rgb(200, 100, 0), 0.25)).isEqualTo(Color.rgb(50, 25, 0));
    assertThat(Color.rgb(200, 100, 255).times(Color.rgb(51, 255, 0)))
        .isEqualTo(Color.rgb(40, 100, 0));
    assertThat(Color.RED.withOpacity(0.2).alpha()).isEqualTo(51);
  }
}
