package dev.inlay.aseprite;

import static dev.inlay.aseprite.AseFile.VISIBLE;
import static dev.inlay.aseprite.AseFile.fields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.Limit;
import dev.inlay.plugin.Limits;
import dev.inlay.sprite.SpriteSheet;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class BrokenFileTest {
  private static SpriteSheet read(byte[] file) {
    return new Sheets().read(Aseprite.sheet("hero.ase"), Map.of("hero.ase", file));
  }

  private static AseFile oneLayer() {
    return new AseFile(4, 4, 32).layer("body", VISIBLE, 0);
  }

  static Stream<Arguments> faults() {
    AseFile nested = new AseFile(1, 1, 32);
    IntStream.range(0, 10_000).forEach(level -> nested.group("g", VISIBLE, level));
    AseFile.Fields deepList = fields().text("deep").u16(17);
    IntStream.range(0, 10_000).forEach(level -> deepList.u32(1).u16(17));
    AseFile endless =
        new AseFile(8192, 8192, 8).layer("", VISIBLE, 0).cel(0, 0, 2, fields().u16(8192, 8192));
    IntStream.range(0, 1000).forEach(frame -> endless.nextFrame().link(0, 0, 0));
    AseFile manyFrames = new AseFile(1, 1, 32);
    IntStream.range(0, 20_000).forEach(frame -> manyFrames.nextFrame());
    byte[] bomb = fields().zeros(20_000_000).deflated();
    return Stream.of(
        arguments(new AseFile(0, 4, 32), "the header at byte 0: the canvas is 0x4"),
        arguments(new AseFile(4, 4, 24), "the colour depth is 24 bits"),
        arguments(new AseFile(65_535, 65_535, 32), "raise the limit IMAGE_PIXELS"),
        arguments(manyFrames, "raise the limit FRAMES"),
        arguments(nested, "raise the limit NESTING"),
        arguments(oneLayer().properties(1, deepList), "raise the limit NESTING"),
        arguments(endless, "its frames add up to more than"),
        arguments(
            oneLayer().cel(0, 0, 2, fields().u16(65_535, 65_535)), "raise the limit IMAGE_PIXELS"),
        arguments(
            oneLayer().cel(0, 0, 2, fields().u16(2, 2).raw(bomb)),
            "should unpack to 16 bytes, but holds more"),
        arguments(
            oneLayer().cel(0, 0, 2, fields().u16(2, 2).u32(7, 7)),
            "the cel of layer \"body\" in frame 0 at byte 202 is damaged"),
        arguments(
            oneLayer().cel(0, 0, 0, fields().u16(2, 2).u32(7)),
            "should hold 16 bytes of pixels, but has 4"),
        arguments(oneLayer().cel(0, 0, 9, fields()), "is of the unknown kind 9"),
        arguments(oneLayer().row(1, 0, -1), "chunk 1 of frame 0 at byte 176: a cel is on layer 1"),
        arguments(oneLayer().link(0, 0, 0), "is linked to frame 0, which is not an earlier frame"),
        arguments(
            oneLayer().layer("arm", VISIBLE, 1),
            "layer \"arm\" is at nesting level 1, but no group holds it"),
        arguments(oneLayer().tiles(0, 1), "its tileset is missing"),
        arguments(oneLayer().tileset(0), "are 0x1, but must be at least 1x1"),
        arguments(oneLayer().tag("run", 0, 0, 4), "tag \"run\" has the unknown direction 4"),
        arguments(
            oneLayer().chunk(0x2022, fields().u32(-1, 0, 0).text("hit")), "it ends too early"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void theErrorNamesTheFileThePlaceAndTheCause(AseFile file, String words) {
    assertThatThrownBy(() -> read(file.bytes()))
        .isInstanceOf(ImportException.class)
        .hasMessageStartingWith("hero.ase: ")
        .hasMessageContaining(words)
        .hasNoCause();
  }

  @Test
  void aCelThatCannotFitInTheHeapIsRefusedBeforeItIsUnpacked() {
    assumeTrue(Runtime.getRuntime().maxMemory() < 3L << 30, "This test needs a small heap");
    byte[] file = oneLayer().cel(0, 0, 2, fields().u16(20_000, 25_000)).bytes();
    Limits raised =
        Limits.DEFAULT
            .with(Limit.IMAGE_PIXELS, 1 << 29)
            .with(Limit.DECOMPRESSED_BYTES, 2_000_000_000);
    ImportRunner runner =
        Sheets.RUNNER.withLimits(raised).withRoots(AssetRoot.memory(Map.of("a.ase", file)));

    assertThatThrownBy(() -> runner.read(Aseprite.sheet("a.ase")))
        .hasMessageContaining("would unpack to 2000000000 bytes")
        .hasNoCause();
  }

  @Test
  void anotherKindOfFileIsNamedAsSuch() {
    assertThatThrownBy(() -> read("ASEF swatches".getBytes(StandardCharsets.UTF_8)))
        .hasMessageStartingWith("hero.ase: this is not an Aseprite file");
  }

  @Test
  void aFileThatIsCutOffAnywhereIsRefused() {
    byte[] whole = Specimens.nativeFile();
    assertThat(read(whole).frames()).hasSize(2);

    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> read(cut))
          .isInstanceOf(ImportException.class)
          .hasMessageContaining(length == 0 ? "empty" : "cut off");
    }
  }
}
