package dev.inlay.cli;

import dev.inlay.check.Names;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Writes a folder's path so that it can be pasted into a shell as one argument. */
final class ShellPath {
  private static final Pattern PLAIN_POSIX = Pattern.compile("[\\p{L}\\p{N}_./-]+");
  private static final Pattern PLAIN_WINDOWS = Pattern.compile("[\\p{L}\\p{N}_.:\\\\-]+");

  private ShellPath() {}

  /** The path for this system's shell. */
  static String of(Path folder) {
    return File.separatorChar == '\\' ? windows(folder.toString()) : posix(folder.toString());
  }

  static String posix(String folder) {
    // Quotes do not stop cd from taking "-x" as an option, or zsh "+1" as a place in its stack.
    String path = folder.isEmpty() || "-+".indexOf(folder.charAt(0)) >= 0 ? "./" + folder : folder;
    if (PLAIN_POSIX.matcher(path).matches()) {
      return path;
    } else if (Names.escape(path).equals(path)) {
      return "'" + path.replace("'", "'\\''") + "'";
    }
    // Control codes must not reach the terminal. The last slash keeps a final line break, which
    // the shell would strip from the output of printf.
    StringBuilder format = new StringBuilder();
    for (byte each : path.getBytes(StandardCharsets.UTF_8)) {
      String letter = Character.toString(Byte.toUnsignedInt(each));
      boolean plain = each > 0 && PLAIN_POSIX.matcher(letter).matches();
      format.append(plain ? letter : "\\%03o".formatted(Byte.toUnsignedInt(each)));
    }
    return "\"$(printf '" + format + "/')\"";
  }

  /**
   * Double quotes suit both cmd and PowerShell. A path in which either would expand something is
   * written for PowerShell, the default shell.
   */
  static String windows(String folder) {
    String path =
        Names.escape(folder.isEmpty() || folder.startsWith("-") ? ".\\" + folder : folder);
    if (PLAIN_WINDOWS.matcher(path).matches()) {
      return path;
    }
    return path.chars().anyMatch(c -> "$`%[]".indexOf(c) >= 0)
        ? "-LiteralPath '" + path.replace("'", "''") + "'"
        : '"' + path + '"';
  }
}
