package dev.inlay.aseprite;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.image.Image;
import dev.inlay.sprite.Frame;
import dev.inlay.sprite.Slice;
import dev.inlay.sprite.SpriteLayer;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.support.Corpus;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusTest {
  private static final Pattern QUESTION =
      Pattern.compile("(?:slice|tag) ([^,:]+)(?:, frame (\\d+))?: (\\w+).*");

  private static Path file(Corpus corpus, String name) {
    return corpus.folder("aseprite").resolve(name);
  }

  private static SpriteSheet load(Corpus corpus, String name) {
    return Sheets.RUNNER.read(
        Aseprite.sheet(file(corpus, name).toString()),
        warning -> {
          throw new AssertionError(warning.toString());
        });
  }

  private static Stream<String[]> rows(Corpus corpus, String table) throws IOException {
    List<String> lines = Files.readAllLines(file(corpus, table));
    assertThat(lines).hasSizeGreaterThan(1);
    return lines.stream().skip(1).filter(line -> !line.isBlank()).map(line -> line.split("\t"));
  }

  @TestFactory
  Stream<DynamicTest> everyOwnFrameEqualsItsReferenceToTheLastBit() throws IOException {
    return compareFrames(Corpus.OWN);
  }

  @TestFactory
  Stream<DynamicTest> everyExternalFrameEqualsItsReferenceToTheLastBit() throws IOException {
    return compareFrames(Corpus.EXTERNAL);
  }

  private static Stream<DynamicTest> compareFrames(Corpus corpus) throws IOException {
    return DynamicTest.stream(
        rows(corpus, "cases.tsv"),
        row -> row[0] + " frame " + row[1],
        row ->
            assertThat(load(corpus, row[0]).frame(Integer.parseInt(row[1])).toImage())
                .isEqualTo(reference(file(corpus, row[2]))));
  }

  private static Image reference(Path file) throws IOException {
    BufferedImage png = ImageIO.read(file.toFile());
    boolean gray = png.getColorModel().getNumColorComponents() == 1;
    return Image.generate(
        png.getWidth(),
        png.getHeight(),
        (x, y) -> {
          int argb = png.getRGB(x, y);
          // getRGB takes grey samples for linear light and brightens them.
          int stored =
              gray ? (argb & 0xff000000) | png.getRaster().getSample(x, y, 0) * 0x010101 : argb;
          return argb >>> 24 == 0 ? 0 : stored;
        });
  }

  @TestFactory
  Stream<DynamicTest> tagsSlicesAndDurationsHaveTheirListedValues() throws IOException {
    return DynamicTest.stream(
        rows(Corpus.OWN, "made/values.tsv"),
        row -> row[0] + ": " + row[1],
        row -> assertThat(answer(load(Corpus.OWN, "made/" + row[0]), row[1])).isEqualTo(row[2]));
  }

  private static String answer(SpriteSheet sheet, String question) {
    if (question.equals("frame durations in ms")) {
      return spell(sheet.frames().stream().map(frame -> frame.duration().toMillis()));
    }
    Matcher asked = QUESTION.matcher(question);
    assertThat(asked.matches()).as(question).isTrue();
    if (asked.group(2) == null) {
      return question.startsWith("tag")
          ? spell(sheet.tag(asked.group(1)).sequence().stream())
          : sheet.slice(asked.group(1)).userData().text();
    }
    Slice.Key key = sheet.slice(asked.group(1)).at(Integer.parseInt(asked.group(2))).orElseThrow();
    if (asked.group(3).equals("pivot")) {
      Vec pivot = key.pivot().orElseThrow();
      return spell(Stream.of(pivot.x(), pivot.y()));
    }
    Rect rect = asked.group(3).equals("centre") ? key.center().orElseThrow() : key.bounds();
    return spell(Stream.of(rect.x(), rect.y(), rect.width(), rect.height()));
  }

  private static String spell(Stream<? extends Number> numbers) {
    return numbers
        .map(number -> Long.toString(number.longValue()))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "beetle.aseprite, beetle.json",
    "boonga.ase, boonga.json",
    "countAndColours.aseprite, countAndColours.json",
    "faces.aseprite, faces.json",
    "kayahr.aseprite, kayahr.aseprite.json",
    "sound.aseprite, sound.json"
  })
  void anExportGivesTheSameSheetAsItsSource(String source, String export) {
    SpriteSheet saved = load(Corpus.EXTERNAL, "sheets/" + source);
    SpriteSheet exported = load(Corpus.EXTERNAL, "sheets/" + export);

    assertThat(exported.pages()).isEqualTo(saved.pages());
    assertThat(exported.frames().stream().map(Frame::duration))
        .isEqualTo(saved.frames().stream().map(Frame::duration).toList());
    assertThat(exported.tags().stream().map(tag -> tag.name() + tag.sequence()))
        .isEqualTo(saved.tags().stream().map(tag -> tag.name() + tag.sequence()).toList());
    assertThat(exported.slices()).isEqualTo(saved.slices());
  }

  @Test
  void userDataReachesItsOwnerInAFileThatAsepriteSaved() {
    SpriteSheet sheet = load(Corpus.EXTERNAL, "asefile/user_data.aseprite");
    SpriteLayer layer = sheet.layers().get(0);

    assertThat(sheet.userData().text()).isEqualTo("test_user_data_sprite");
    assertThat(layer.userData().text()).isEqualTo("test_user_data_layer");
    assertThat(layer.celUserData(0).text()).isEqualTo("test_user_data_cel");
    assertThat(sheet.tags())
        .extracting(tag -> tag.userData().text())
        .containsExactly("test_user_data_tag_0", "", "test_user_data_tag_2");
  }
}
