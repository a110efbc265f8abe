package dev.inlay.cli;

import dev.inlay.check.Names;
import dev.inlay.host.internal.Versions;
import dev.inlay.plugin.internal.Reasons;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Writes a Maven project for a game, a plugin or a mod.")
final class NewCommand implements Runnable {
  private static final List<String> KINDS = List.of("game", "plugin", "mod");

  @Mixin final CommonOptions common = new CommonOptions();

  @Parameters(index = "0", paramLabel = "game|plugin|mod", description = "The kind of project.")
  String kind = "";

  @Parameters(
      index = "1",
      paramLabel = "DIR",
      description = "A new or empty folder, whose name becomes the project's.")
  Path folder = Path.of("");

  @Override
  public void run() {
    if (!KINDS.contains(kind)) {
      throw common.misuse(Names.describeUnknown("kind of project", kind, null, KINDS));
    }
    ProjectTemplate template = new ProjectTemplate(kind, folder);
    try {
      requireEmpty();
      Path code = Path.of(Inlay.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      String inside = "dev/inlay/cli/templates/" + kind + "-template";
      if (Files.isDirectory(code)) {
        template.copyFrom(code.resolve(inside));
      } else {
        try (FileSystem jar = FileSystems.newFileSystem(code)) {
          template.copyFrom(jar.getPath(inside));
        }
      }
    } catch (IOException | URISyntaxException failure) {
      throw new CommandException(
          folder + ": the project cannot be written: " + Reasons.of(failure) + ".", failure);
    }
    String jar = "target/" + template.name() + ".jar";
    common.out().println("Wrote the " + kind + " \"" + template.name() + "\". Next:");
    common.out().println("  cd " + ShellPath.of(folder));
    common.out().println("  mvn package");
    common
        .out()
        .println(
            switch (kind) {
              case "game" -> "  java -jar " + jar;
              case "mod" -> "  Copy " + jar + " into the folder plugins/ beside a game's jar.";
              default ->
                  "  inlay render --plugins target src/test/resources/small.maze -o small.png";
            });
    common
        .out()
        .println(
            "Maven needs Inlay "
                + Versions.engine()
                + ": run \"mvn install\" once in Inlay's own folder.");
  }

  private void requireEmpty() throws IOException {
    if (!Files.exists(folder)) {
      return;
    }
    try (Stream<Path> files = Files.list(folder)) {
      if (files.anyMatch(file -> !file.endsWith(".git"))) {
        throw new CommandException(
            folder + ": the folder is not empty. Name a new one; nothing was changed.");
      }
    }
  }
}
