package dev.inlay.tiled;

import static dev.inlay.tiled.Folder.TILESET;
import static dev.inlay.tiled.Folder.map;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.level.TileLayer;
import dev.inlay.plugin.ImportException;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tries the jar as it is shipped, without the zstd library beside it and in a small heap. */
class PackagedJarIT {
  @TempDir Path folder;

  /** Prints a line for each map: how many cells are filled, or why it was refused. */
  static final class Reader {
    public static void main(String[] maps) {
      for (String map : maps) {
        try {
          System.out.println(
              Folder.RUNNER.read(Tiled.map(map)).layersOf(TileLayer.class).get(0).cells().count()
                  + " cells");
        } catch (ImportException refusal) {
          System.out.println(refusal.problem());
        }
      }
    }
  }

  @Test
  void theJarNamesNeitherTheLibrarysOwnPackageNorUnsafe() throws IOException, URISyntaxException {
    try (ZipFile jar =
        new ZipFile(
            new File(Tiled.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      assertThat(jar.getEntry("dev/inlay/tiled/internal/aircompressor/zstd/ZstdInputStream.class"))
          .isNotNull();
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          assertThat(new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1))
              .as(entry.getName())
              .doesNotContain("sun/misc/", "io/airlift/");
        }
      }
    }
  }

  @Test
  void hostileMapsAreRefusedAndSoundOnesLoadInASmallHeap()
      throws IOException, InterruptedException {
    String far = "<chunk x='%d' y='%<d' width='1' height='1'>1</chunk>";
    int[] random = new Random(1).ints(500 * 500, 1, 9).toArray();
    String bomb = Encoding.ZSTD.base64(new byte[1 << 20], 300);
    List<String> lines =
        read(
            map(
                "width='500' height='500'",
                TILESET + layer(Encoding.ZSTD, Encoding.ZSTD.xml(random))),
            map(
                "infinite='1'",
                TILESET + layer(Encoding.CSV, far.formatted(-500_000) + far.formatted(500_000))),
            map("width='50000' height='40000'", layer(Encoding.CSV, "1")),
            map("", "<layer width='2000000000' height='1'><data encoding='csv'>1</data></layer>"),
            map("width='11000' height='11000'", layer(Encoding.CSV, "1")),
            map("", layer(Encoding.ZSTD, bomb)),
            map("", layer(Encoding.GZIP, Encoding.GZIP.base64(new byte[1 << 20], 20))),
            map("width='9000' height='9000'", layer(Encoding.ZSTD, bomb)),
            "<!DOCTYPE map [<!ENTITY a 'aaaaaaaa'><!ENTITY b '&a;&a;&a;&a;'>]>"
                + map("class='&b;'", ""),
            map("", "<group>".repeat(10_000) + "</group>".repeat(10_000)),
            "{\"tilewidth\":1,"
                + "\"layers\":[{\"type\":\"group\",".repeat(10_000)
                + "\"layers\":[]"
                + "}]".repeat(10_000)
                + "}");

    List<String> expected =
        List.of(
            "250000 cells",
            "2 cells",
            "2,000,000,000 cells",
            "2,000,000,000 cells",
            "too few cells",
            "too many cells",
            "too many cells",
            "bytes once decompressed",
            "declares an XML entity",
            "levels of nesting",
            "levels of nesting");
    assertThat(lines).zipSatisfy(expected, (line, part) -> assertThat(line).contains(part));
  }

  private static String layer(Encoding encoding, String cells) {
    return "<layer><data " + encoding.xmlAttributes() + ">" + cells + "</data></layer>";
  }

  private List<String> read(String... maps) throws IOException, InterruptedException {
    Files.write(folder.resolve("sheet.png"), Folder.PNG);
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.contains("aircompressor"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                classPath,
                Reader.class.getName()));
    for (int i = 0; i < maps.length; i++) {
      command.add(Files.writeString(folder.resolve(i + ".tmx"), maps[i]).toString());
    }
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }
}
