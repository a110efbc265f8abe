package dev.inlay.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlayTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @TempDir Path folder;

  private int play(String... arguments) {
    return new Play(new PrintWriter(out), new PrintWriter(err), false).run(arguments);
  }

  static List<String> samples() {
    return Sample.all().stream().map(Sample::name).toList();
  }

  @Test
  void theListHasOneNameALine() {
    assertThat(play("--list")).isZero();
    assertThat(out.toString().lines())
        .contains("meadow", Sample.DEFAULT)
        .allMatch(name -> name.matches("[a-z]+"));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void eachSampleDrawsAPictureWithNoDisplay(String name) throws IOException {
    Path file = folder.resolve("new folder/shot.png");

    assertThat(play(name, "--frames", "300", "--screenshot", file.toString()))
        .as(err.toString())
        .isZero();

    BufferedImage picture = ImageIO.read(file.toFile());
    int[] pixels =
        picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    assertThat(picture.getHeight()).isGreaterThan(400);
    assertThat(Arrays.stream(pixels).distinct().count()).isGreaterThan(6);
  }

  @Test
  void withNoDisplayItSaysWhereThePictureIs() throws IOException {
    assertThat(play()).isZero();

    Path file = Path.of(out.toString().strip().replaceFirst(".* is in ", ""));
    assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(1280);
    Files.delete(file);
  }

  @Test
  void anUnknownSampleIsBadUsageAndTheKnownOnesAreNamed() {
    assertThat(play("medow")).isEqualTo(2);
    assertThat(err.toString()).startsWith("No sample \"medow\". Available: meadow");
  }

  @Test
  void aRunNeedsAtLeastOneFrame() {
    assertThat(play("--frames", "0")).isEqualTo(2);
    assertThat(err.toString()).startsWith("--frames is 0, but must be at least 1.");
  }

  @Test
  void aPictureThatCannotBeWrittenIsOneClearError() throws IOException {
    Path file = Files.createFile(folder.resolve("file")).resolve("shot.png");

    assertThat(play("meadow", "--frames", "1", "--screenshot", file.toString())).isEqualTo(1);
    assertThat(err.toString())
        .startsWith("inlay: " + file + " cannot be written: ")
        .hasLineCount(1);
  }
}
