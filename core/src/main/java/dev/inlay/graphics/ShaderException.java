package dev.inlay.graphics;

import dev.inlay.check.Names;
import java.util.stream.Collectors;

/** The GLSL of a material or an effect does not compile. The message names it and the line. */
public final class ShaderException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An exception with this message, in which control codes other than line breaks are escaped. */
  public ShaderException(String message) {
    super(
        message == null
            ? null
            : message.lines().map(ShaderException::escape).collect(Collectors.joining("\n")));
  }

  /** Source code is indented with tabs, which are harmless. */
  private static String escape(String line) {
    return Names.escape(line.replace('\t', ' '));
  }
}
