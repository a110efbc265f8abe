package dev.inlay.plugin.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.image.Image;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.Limit;
import dev.inlay.plugin.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageIoDecoderTest {
  private static final Image PICTURE = Image.generate(3, 2, (x, y) -> 0x80102030 + 16 * x + y);
  private static final Asset<Image> ASSET = Asset.of(Image.class, "a.png");

  @TempDir Path folder;
  private ImportRunner runner;

  @BeforeEach
  void writePicture() throws IOException {
    PICTURE.writePng(folder.resolve("a.png"));
    runner =
        ImportRunner.of()
            .withRoots(AssetRoot.folder(folder))
            .withImageDecoder(new ImageIoDecoder());
  }

  @Test
  void aPictureKeepsItsPixels() {
    assertThat(runner.read(ASSET)).isEqualTo(PICTURE);
  }

  @Test
  void aPictureBeyondTheLimitIsRefused() {
    assertThatThrownBy(
            () -> runner.withLimits(Limits.DEFAULT.with(Limit.IMAGE_PIXELS, 5)).read(ASSET))
        .hasMessageContainingAll("a.png", "IMAGE_PIXELS");
  }

  @Test
  void aPictureThatIsCutOffIsRefused() throws IOException {
    Path file = folder.resolve("a.png");
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 40));

    assertThatThrownBy(() -> runner.read(ASSET))
        .hasMessage("a.png: the picture is damaged or cut off.");
  }
}
