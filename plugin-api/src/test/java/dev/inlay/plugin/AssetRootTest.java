package dev.inlay.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.support.Needs;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssetRootTest {
  private static final Map<String, String> FILES =
      Map.of(
          "maps/a.txt",
          "map",
          "maps/b.txt",
          "other",
          "my art/Tiles.txt",
          "tiles",
          "top.txt",
          "top",
          "META-INF/MANIFEST.MF",
          "");

  @TempDir Path temp;
  private Path folder;
  private Path zip;
  private URLClassLoader loader;
  private final List<ImportWarning> warnings = new ArrayList<>();

  @BeforeEach
  void writeTheSameFilesAsAFolderAndAZip() throws IOException {
    folder = temp.resolve("the assets");
    zip = temp.resolve("the assets.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> file : FILES.entrySet()) {
        Files.createDirectories(folder.resolve(file.getKey()).getParent());
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    Files.writeString(temp.resolve("outside.txt"), "outside");
  }

  private AssetRoot root(String kind) throws IOException {
    return switch (kind) {
      case "folder" -> AssetRoot.folder(folder);
      case "zip" -> AssetRoot.zip(zip);
      case "any case" -> ignoringCase(AssetRoot.folder(folder));
      default -> {
        loader =
            new URLClassLoader(
                new URL[] {(kind.equals("jar") ? zip : folder).toUri().toURL()}, null);
        yield AssetRoot.classPath(loader, "");
      }
    };
  }

  /** A folder as Windows and macOS have it. */
  private static AssetRoot ignoringCase(AssetRoot root) {
    return new AssetRoot() {
      @Override
      Optional<Entry> find(String path) throws IOException {
        return root.find(
            FILES.keySet().stream().filter(path::equalsIgnoreCase).findAny().orElse(path));
      }

      @Override
      List<String> list(String path) throws IOException {
        return root.list(path);
      }

      @Override
      String describe(String path) {
        return root.describe(path);
      }
    };
  }

  // Windows cannot delete a jar that is open.
  @AfterEach
  void closeTheJar() throws IOException {
    if (loader != null) {
      loader.close();
    }
  }

  private String textAt(AssetRoot root, String reference) {
    return fromMap(root, map -> map.resolve(reference).text());
  }

  private <T> T fromMap(AssetRoot root, Function<ImportContext, T> reader) {
    return ImportRunner.of().withRoots(root).read("maps/a.txt", reader, warnings::add);
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "zip", "classes", "jar"})
  void aReferenceMeansTheSameInEveryKindOfRoot(String kind) throws IOException {
    AssetRoot root = root(kind);

    for (String reference :
        List.of(
            "../my art/Tiles.txt",
            "..\\my art\\Tiles.txt",
            "./../maps/../my art//Tiles.txt",
            "/my art/Tiles.txt")) {
      assertThat(textAt(root, reference)).isEqualTo("tiles");
    }
    assertThat(fromMap(root, ImportContext::siblings)).containsExactly("a.txt", "b.txt");
    List<String> atTop = fromMap(root, map -> map.resolve("../top.txt").siblings());
    assertThat(atTop).containsExactly("top.txt");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "any case", "zip", "jar"})
  void theWrongLetterCaseLoadsWithOneWarning(String kind) throws IOException {
    String text =
        fromMap(
            root(kind),
            map ->
                map.resolve("../MY ART/tiles.TXT", 4).text()
                    + map.resolve("../MY ART/tiles.TXT", 9).text());

    assertThat(text).isEqualTo("tilestiles");
    assertThat(warnings)
        .map(Object::toString)
        .containsExactly(
            "maps/a.txt:4: there is no MY ART/tiles.TXT, so my art/Tiles.txt is used. Make the letter case match.");
  }

  @Test
  void theWrongLetterCaseLoadsFromDiskToo() {
    assertThat(ImportRunner.of().read(folder + "/MAPS/A.txt", ImportContext::text, warnings::add))
        .isEqualTo("map");
  }

  @Test
  void accentsMatchWhetherComposedOrNot() {
    AssetRoot root =
        AssetRoot.memory(
            Map.of("maps/a.txt", new byte[0], "maps/cafe\u0301.txt", new byte[] {'x'}));
    assertThat(textAt(root, "caf\u00e9.txt")).isEqualTo("x");
  }

  @Test
  void aReferenceThatTwoFilesCouldMeanIsRefused() {
    AssetRoot root =
        AssetRoot.memory(
            Map.of("maps/a.txt", new byte[0], "maps/Bb", new byte[0], "maps/bB", new byte[0]));
    assertThatThrownBy(() -> fromMap(root, map -> map.resolve("bb")))
        .hasMessageContaining("could mean any of maps/Bb, maps/bB");
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "zip", "classes", "jar"})
  void nothingOutsideTheRootsIsRead(String kind) throws IOException {
    AssetRoot root = root(kind);

    for (String reference :
        List.of("../../outside.txt", "..\\..\\outside.txt", "/../outside.txt", "C:\\outside.txt")) {
      assertThatThrownBy(() -> fromMap(root, map -> map.resolve(reference)))
          .hasMessageContaining("lies outside the asset roots");
    }
    assertThatThrownBy(
            () -> fromMap(root, map -> map.resolve(temp.resolve("outside.txt").toString())))
        .isInstanceOf(ImportException.class);
  }

  @Test
  void aLinkDoesNotLeadOutOfAFolder() throws IOException {
    Needs.link(folder.resolve("maps/link.txt"), temp.resolve("outside.txt"));
    assertThatThrownBy(() -> fromMap(AssetRoot.folder(folder), map -> map.resolve("link.txt")))
        .hasMessageContaining("is a link to a file that lies outside");
  }

  @ParameterizedTest
  @ValueSource(strings = {"folder", "classes"})
  void neitherALinkedFileNorALinkedFolderLeadsOutOfARoot(String kind) throws IOException {
    Needs.link(folder.resolve("maps/file.txt"), temp.resolve("outside.txt"));
    Needs.link(folder.resolve("maps/up"), temp);
    Needs.link(folder.resolve("maps/inside.txt"), folder.resolve("top.txt"));
    AssetRoot root = root(kind);

    for (String path : List.of("file.txt", "up/outside.txt")) {
      assertThatThrownBy(() -> fromMap(root, map -> map.resolve(path)))
          .hasMessageContaining("is a link to a file that lies outside");
    }
    List<String> listed = fromMap(root, map -> map.filesIn("up/"));
    assertThat(listed).isEmpty();
    String inside = fromMap(root, map -> map.resolve("inside.txt").text());
    assertThat(inside).isEqualTo("top");
  }

  @Test
  void aLinkDoesNotLeadOutOfTheChosenFolderOfAClassPathButMayLeadIntoAnotherRoot()
      throws IOException {
    Needs.link(folder.resolve("maps/link.txt"), folder.resolve("my art/Tiles.txt"));
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
    AssetRoot maps = AssetRoot.classPath(loader, "maps");

    assertThatThrownBy(
            () ->
                ImportRunner.of()
                    .withRoots(maps)
                    .read("link.txt", ImportContext::text, warnings::add))
        .hasMessageContaining("lies outside");
    ImportRunner both = ImportRunner.of().withRoots(maps, AssetRoot.classPath(loader, "my art"));
    assertThat(both.read("link.txt", ImportContext::text, warnings::add)).isEqualTo("tiles");
  }

  @Test
  void aUrlIsNeverOpenedEvenByATool() {
    String url = temp.resolve("outside.txt").toUri().toString();
    assertThatThrownBy(
            () ->
                ImportRunner.of()
                    .read(folder + "/top.txt", file -> file.resolve(url), warnings::add))
        .hasMessageContaining("is a URL");
    assertThat(List.of("https://a/b", "jar:file:/a!/b", "\\\\a\\b", "FILE:a"))
        .allMatch(AssetPaths::isAddress);
    assertThat(List.of("C:/a", "a:b.png", "maps/a")).noneMatch(AssetPaths::isAddress);
  }

  @Test
  void theFirstRootWithTheFileWinsAndAMissingFileListsThemAll() {
    ImportRunner runner =
        ImportRunner.of()
            .withRoots(
                AssetRoot.memory(Map.of("top.txt", new byte[] {'m'})),
                AssetRoot.folder(folder),
                AssetRoot.zip(zip));

    assertThat(runner.read("top.txt", ImportContext::text, warnings::add)).isEqualTo("m");
    assertThatThrownBy(() -> runner.read("top.txt", top -> top.resolve("no.png", 3), warnings::add))
        .hasMessage(
            "top.txt:3: \"no.png\" was not found. Looked for: no.png in memory, %s, %s!/no.png.",
            folder.resolve("no.png"), zip);
  }

  @Test
  void filesThatWereReadOrMissedAreReportedForWatching() {
    List<Path> files = new ArrayList<>();
    ImportListener listener =
        new ImportListener() {
          @Override
          public void warn(ImportWarning warning) {}

          @Override
          public void dependsOn(Path file) {
            files.add(file);
          }
        };

    ImportRunner.of()
        .withRoots(AssetRoot.folder(folder))
        .read("top.txt", top -> top.find("later.txt"), listener);

    assertThat(files).containsExactly(folder.resolve("top.txt"), folder.resolve("later.txt"));
  }
}
