package dev.inlay.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.support.Needs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged command, unpacked under a path with spaces and run from elsewhere. */
class DistributionIT {
  private static Distribution distribution;
  private static Path inlay;

  @TempDir Path folder;

  @BeforeAll
  static void unpack(@TempDir Path place) throws Exception {
    distribution = Distribution.unpackInto(place);
    inlay = distribution.command();
  }

  @Test
  void itsPluginsComeFromItsOwnFolderEvenThroughALink() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("inlay"), inlay);

    String table = Shell.in(folder).run(link, "plugins").succeeded();
    Files.delete(link);

    assertThat(table.lines().skip(2).filter(line -> !line.startsWith(" ")))
        .allMatch(row -> row.endsWith("started"))
        .map(row -> row.split(" ")[0])
        .containsExactly("aseprite", "perlin", "pixelart", "spritefusion", "tiled");
    assertThat(table).contains("noise: perlin").doesNotContain("class path", "warning");
    assertThat(distribution.home().resolve("bin/inlay.cmd"))
        .content()
        .contains("inlay-cli.jar\" %*\r\n");
  }

  @Test
  void withAnEmptyPluginsFolderItSaysWhatItHasAndWhereItLooked() throws Exception {
    Specimen.TILED_XML.writeTo(folder);
    Path empty = Files.createDirectory(folder.resolve("empty"));

    assertThat(
            Shell.in(folder)
                .run(inlay, "render", "cave.tmx", "-o", "out.png", "--plugins", "empty")
                .refused())
        .startsWith("cave.tmx: no plugin reads this file")
        .contains("Plugins: none", empty.toRealPath().toString());
  }

  @Test
  void onJava25ItDrawsWithoutAWarning() throws Exception {
    Specimen.TILED_XML.writeTo(folder);

    Result result =
        Shell.in(folder)
            .with("JAVA_HOME", Shell.newestJavaHome())
            .run(inlay, "render", "cave.tmx", "-o", "out.png");

    result.succeeded();
    assertThat(result.err()).isEmpty();
    assertThat(folder.resolve("out.png")).isNotEmptyFile();
  }

  @Test
  void namesInOtherScriptsWorkEvenInAnAsciiLocale() throws Exception {
    Specimen.TILED_XML.writeTo(
        folder, Specimen.TILED_XML.text.replace("tiles.png", "Höhle 洞窟.png"));
    // Through a script, because the JVM that runs this test may itself be unable to name such
    // files.
    Files.writeString(
        folder.resolve("run.sh"),
        "mv tiles.png 'Höhle 洞窟.png' && mv cave.tmx пещера.tmx && \"$1\" inspect пещера.tmx; status=$?; rm -f ./*.png ./*.tmx; exit $status");

    assertThat(Shell.in(folder).with("LC_ALL", "C").run("sh", "run.sh", inlay).succeeded())
        .contains("\"Höhle\"");
  }

  @Test
  void smallFilesThatClaimTooMuchAreRefusedInASmallHeapAndASparseMapLoads() throws Exception {
    String map = Specimen.TILED_XML.text;
    String data = "(?s)<data.*</data>";
    String laughs =
        "<!DOCTYPE map [<!ENTITY a0 \"ha\">"
            + Stream.iterate(1, n -> n + 1)
                .limit(12)
                .map(n -> "<!ENTITY a" + n + " \"" + ("&a" + (n - 1) + ";").repeat(10) + "\">")
                .reduce("", String::concat)
            + "]><map ";
    String chunk = "<chunk x=\"%d\" y=\"%<d\" width=\"1\" height=\"1\">1</chunk>";
    Map<String, String> maps =
        Map.of(
            "cells", map.replace("width=\"2\" height=\"2\"", "width=\"45000\" height=\"45000\""),
            "bomb",
                map.replaceAll(
                    data,
                    "<data encoding=\"base64\" compression=\"zlib\">" + zeros(300) + "</data>"),
            "entities", map.replace("<map ", laughs).replace("Loot", "&a12;"),
            "groups",
                map.replace(
                    "</map>", "<group>".repeat(10_000) + "</group>".repeat(10_000) + "</map>"),
            "sparse",
                map.replace("<map ", "<map infinite=\"1\" ")
                    .replaceAll(
                        data,
                        "<data encoding=\"csv\">"
                            + chunk.formatted(0)
                            + chunk.formatted(1_000_000)
                            + "</data>"));
    for (Map.Entry<String, String> entry : maps.entrySet()) {
      Files.move(
          Specimen.TILED_XML.writeTo(folder, entry.getValue()),
          folder.resolve(entry.getKey() + ".tmx"));
    }

    Result result = Shell.in(folder).with("JAVA_OPTS", "-Xmx256m").run(inlay, "check", ".");

    assertThat(result.out()).startsWith("Checked 7 files: 4 errors, 0 warnings.");
    assertThat(result.err())
        .contains("bomb.tmx:", "entities.tmx:", "CELLS", "NESTING")
        .doesNotContain("sparse.tmx:", "memory", "Exception");
  }

  private static String zeros(int megabytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < megabytes; i++) {
        out.write(megabyte);
      }
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  @ParameterizedTest
  @CsvSource({
    "plugin-api,api",
    "core,core",
    "plugins/tiled,tiled",
    "plugins/spritefusion,spritefusion",
    "plugins/aseprite,aseprite",
    "plugins/perlin,perlin",
    "plugins/pixelart,pixelart"
  })
  void anArtifactHasAModuleNameAndJarsOfSourcesAndJavadoc(String module, String name)
      throws IOException {
    Needs.that(System.getProperty("quick") == null, "a build without -Dquick");
    Path target = Needs.projectRoot().resolve(module).resolve("target");
    try (Stream<Path> files = Files.list(target)) {
      Path main =
          files
              .filter(
                  file -> file.getFileName().toString().matches("inlay-.*\\d(-SNAPSHOT)?\\.jar"))
              .findFirst()
              .orElseThrow();
      try (JarFile jar = new JarFile(main.toFile())) {
        assertThat(jar.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
            .isEqualTo("dev.inlay." + name);
      }
      assertThat(Path.of(main.toString().replaceFirst("\\.jar$", "-sources.jar"))).isNotEmptyFile();
      assertThat(Path.of(main.toString().replaceFirst("\\.jar$", "-javadoc.jar"))).isNotEmptyFile();
    }
  }
}
