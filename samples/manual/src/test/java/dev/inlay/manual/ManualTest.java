package dev.inlay.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.support.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final PageCompiler COMPILER = new PageCompiler();
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\(([\\w./-]+)(#[\\w-]*)?\\)");

  static List<Page> pages() throws IOException {
    return Page.all();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void theCodeOnAPageCompiles(Page page) throws IOException {
    assertThat(COMPILER.errors(page)).isEmpty();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void theLinksOnAPageLeadSomewhere(Page page) {
    assertThat(LOCAL_LINK.matcher(page.text()).results().map(link -> link.group(1)))
        .allMatch(target -> Files.exists(page.file().resolveSibling(target)));
  }

  @Test
  void theReadmesFirstGameIsTheMeadowSample() throws IOException {
    Path root = Needs.projectRoot();
    String sample =
        Files.readString(
            root.resolve("samples/games/src/main/java/dev/inlay/samples/meadow/Meadow.java"));
    assertThat(Files.readString(root.resolve("README.md")))
        .containsIgnoringNewLines(sample.substring(sample.indexOf("/**")));
  }

  @Test
  void aMistakeIsReportedAtItsLineInThePage() throws IOException {
    Page page =
        new Page(Path.of("made-up.md").toAbsolutePath(), "Text\n```java\n\nVec.of(1);\n```\n");
    assertThat(COMPILER.errors(page)).singleElement().asString().contains("made-up.md:4: ");
  }
}
