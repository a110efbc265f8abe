package dev.inlay.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.plugin.Importer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;

/** Builds real plugin jars, sound and faulty, from classes that are on no test's class path. */
public final class PluginJars {
  /** The extension point of these plugins, standing in for one of a game's own. */
  public interface Greeter {
    String greeting();
  }

  private static final String GREETER =
      "public class %s implements "
          + Greeter.class.getCanonicalName()
          + " { %s public String greeting() { return %s; } }";
  private static final String PLUGIN =
      "public class %s extends org.pf4j.Plugin { public void start() { %s } public void stop() { %s } }";
  private static final String THROW = "throw new IllegalStateException(\"%s\");";
  private static final String LIBRARY =
      "public class Library { public static String version() { return \"%s\"; } }";
  private static final String RECORD =
      "System.setProperty(\"demo.lifecycle\", System.getProperty(\"demo.lifecycle\", \"\") + \"%s \");";
  private static final Map<String, String> SOURCES =
      Map.of(
          "Hello", GREETER.formatted("Hello", "", "\"hello\""),
          "Other", GREETER.formatted("Other", "", "\"other\""),
          "UsesLibrary", GREETER.formatted("UsesLibrary", "", "Library.version()"),
          "Unmakeable",
              GREETER.formatted(
                  "Unmakeable",
                  "public Unmakeable() { " + THROW.formatted("no parts") + " }",
                  "\"\""),
          "FailsToStart", PLUGIN.formatted("FailsToStart", THROW.formatted("no fuel"), ""),
          "FailsToStop", PLUGIN.formatted("FailsToStop", "", THROW.formatted("no brakes")),
          "Recorded",
              PLUGIN.formatted("Recorded", RECORD.formatted("start"), RECORD.formatted("stop")),
          "Library", LIBRARY.formatted("library one"));

  private final Path classes;

  /** Compiles the classes, which are in the package {@code demo}, into an empty folder. */
  public PluginJars(Path workFolder) throws IOException {
    classes = workFolder;
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-cp",
                System.getProperty("java.class.path"),
                "-proc:none",
                "--release",
                "17",
                "-d",
                classes.toString()));
    for (Map.Entry<String, String> source : SOURCES.entrySet()) {
      arguments.add(
          Files.writeString(
                  classes.resolve(source.getKey() + ".java"), "package demo; " + source.getValue())
              .toString());
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("The demo plugins do not compile.");
    }
  }

  /** A plugin of version 1.0.0 with nothing in it yet. */
  public Jar plugin(String id) {
    return new Jar().with("Id", id).with("Version", "1.0.0");
  }

  /** The contents of one jar. */
  public final class Jar {
    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> entries = new LinkedHashMap<>();

    /** Sets the manifest's {@code Plugin-}key. */
    public Jar with(String key, String value) {
      manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
      manifest.getMainAttributes().putValue("Plugin-" + key, value);
      return this;
    }

    public Jar withoutManifest() {
      manifest.clear();
      return this;
    }

    public Jar file(String name, String text) {
      entries.put(name, text.getBytes(UTF_8));
      return this;
    }

    public Jar holding(String name) throws IOException {
      entries.put(
          "demo/" + name + ".class",
          Files.readAllBytes(classes.resolve("demo/" + name + ".class")));
      return this;
    }

    public Jar greeter(String name) throws IOException {
      return holding(name)
          .file("META-INF/services/" + Greeter.class.getName(), "# ours\ndemo." + name + "\n");
    }

    public Jar lifecycle(String name) throws IOException {
      return holding(name).with("Class", "demo." + name);
    }

    /** Holds another version of the class {@code Library}, which says "library two". */
    public Jar holdingLibraryTwo() throws IOException {
      String one = Files.readString(classes.resolve("demo/Library.class"), ISO_8859_1);
      entries.put(
          "demo/Library.class", one.replace("library one", "library two").getBytes(ISO_8859_1));
      return this;
    }

    /** Marks the classes added so far as compiled for Java 99. */
    public Jar forANewerJava() {
      entries.forEach(
          (name, bytes) -> {
            if (name.endsWith(".class")) {
              bytes[7] = (byte) (44 + 99);
            }
          });
      return this;
    }

    public Jar bundlingTheApi() throws IOException {
      try (InputStream in = Importer.class.getResourceAsStream("Importer.class")) {
        entries.put("dev/inlay/plugin/Importer.class", in.readAllBytes());
      }
      return this;
    }

    public Path write(Path jar) throws IOException {
      boolean bare = manifest.getMainAttributes().isEmpty();
      try (JarOutputStream out =
          bare
              ? new JarOutputStream(Files.newOutputStream(jar))
              : new JarOutputStream(Files.newOutputStream(jar), manifest)) {
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
          out.putNextEntry(new ZipEntry(entry.getKey()));
          out.write(entry.getValue());
        }
      }
      return jar;
    }
  }
}
