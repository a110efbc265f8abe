package dev.inlay.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns one of the template modules under {@code samples/} into a project that stands alone. */
final class ProjectTemplate {
  private static final Pattern CHECKOUT_ONLY =
      Pattern.compile("(?s) *<!-- checkout only -->.*?<!-- end -->\\R+");
  private static final Pattern TEXT_FILE =
      Pattern.compile(".*\\.(xml|md|java|properties|EngineExtension)");
  private static final String MOD_PACKAGE = "mymod";

  private final String placeholder;
  private final Path folder;
  private final String name;

  ProjectTemplate(String kind, Path folder) {
    this.placeholder = "my-" + kind;
    this.folder = folder;
    Path last = folder.toAbsolutePath().normalize().getFileName();
    String plain =
        Normalizer.normalize(last == null ? "" : last.toString(), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    name = plain.isEmpty() ? placeholder : plain;
  }

  /** The folder's name in the letters that Maven allows in an artifact's. */
  String name() {
    return name;
  }

  void copyFrom(Path template) throws IOException {
    try (Stream<Path> files = Files.walk(template)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(rename(template.relativize(file).toString()));
        Files.createDirectories(copy.toAbsolutePath().getParent());
        if (TEXT_FILE.matcher(file.toString()).matches()) {
          Files.writeString(copy, adapt(Files.readString(file)));
        } else {
          Files.write(copy, Files.readAllBytes(file));
        }
      }
    }
    Files.writeString(folder.resolve(".gitignore"), "target/\n");
  }

  private String adapt(String text) {
    return rename(CHECKOUT_ONLY.matcher(text).replaceAll(""));
  }

  /**
   * A game has many mods, so each gets a package of its own. Its ending keeps it from being a
   * keyword.
   */
  private String rename(String text) {
    String modPackage =
        name.replace("-", "").replaceFirst("^(?=\\d)", "mod").replaceFirst("(mod)?$", "mod");
    return text.replace(MOD_PACKAGE, modPackage).replace(placeholder, name);
  }
}
