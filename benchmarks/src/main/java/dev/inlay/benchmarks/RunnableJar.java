package dev.inlay.benchmarks;

import dev.inlay.benchmarks.ours.StartUp;
import dev.inlay.benchmarks.peers.GdxStartUp;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;

/** Packs a side's start-up game and its libraries into one jar, as a game is given to players. */
final class RunnableJar {
  /** The libraries that only the peers use. */
  private static final Pattern PEER_ONLY = Pattern.compile("gdx.*|jnoise.*");

  /** What the libGDX game needs: its own libraries, and Inlay's image class to report a picture. */
  private static final Pattern LIBGDX_GAME =
      Pattern.compile(
          "classes|gdx-(?!box2d).*|lwjgl.*|jlayer.*-gdx.jar|jorbis.*|inlay-plugin-api.*");

  /** Files that describe one jar, and would be wrong for the whole. */
  private static final Pattern OWN_METADATA =
      Pattern.compile("META-INF/(MANIFEST.MF|INDEX.LIST)|(.*/)?module-info.class");

  private RunnableJar() {}

  static void write(Entrant entrant) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    String arguments = Files.readString(entrant.arguments());
    String classPath = arguments.substring(arguments.indexOf('"') + 1, arguments.lastIndexOf('"'));
    for (Path entry :
        Pattern.compile(File.pathSeparator)
            .splitAsStream(classPath)
            .distinct()
            .map(Path::of)
            .toList()) {
      String name = entry.getFileName().toString();
      if (entrant.ours()
          ? PEER_ONLY.matcher(name).matches()
          : !LIBGDX_GAME.matcher(name).matches()) {
        continue;
      }
      if (Files.isDirectory(entry)) {
        collect(entry, files);
      } else {
        try (FileSystem jar = FileSystems.newFileSystem(entry)) {
          collect(jar.getPath("/"), files);
        }
      }
    }
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MULTI_RELEASE, "true");
    attributes.put(
        Attributes.Name.MAIN_CLASS, (entrant.ours() ? StartUp.class : GdxStartUp.class).getName());
    try (JarOutputStream jar =
        new JarOutputStream(
            new BufferedOutputStream(Files.newOutputStream(entrant.file("jar"))), manifest)) {
      jar.setLevel(Deflater.BEST_SPEED);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        jar.putNextEntry(new JarEntry(file.getKey()));
        jar.write(file.getValue());
      }
    }
  }

  /** The first file of a name wins, but lists of services are joined. */
  private static void collect(Path root, Map<String, byte[]> files) throws IOException {
    try (Stream<Path> tree = Files.walk(root)) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString();
        if (name.startsWith("META-INF/services/")) {
          String earlier =
              new String(files.getOrDefault(name, new byte[0]), StandardCharsets.UTF_8);
          files.put(
              name, (earlier + Files.readString(file) + "\n").getBytes(StandardCharsets.UTF_8));
        } else if (!OWN_METADATA.matcher(name).matches()) {
          files.putIfAbsent(name, Files.readAllBytes(file));
        }
      }
    }
  }
}
