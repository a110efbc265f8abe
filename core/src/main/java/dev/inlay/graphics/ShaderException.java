package dev.inlay.graphics;

/** The GLSL of a material or an effect does not compile. The message names it and the line. */
public final class ShaderException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An exception with this message. */
  public ShaderException(String message) {
    super(message);
  }
}
