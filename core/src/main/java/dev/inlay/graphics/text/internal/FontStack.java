package dev.inlay.graphics.text.internal;

import dev.inlay.check.Arguments;
import dev.inlay.graphics.text.Font;
import java.util.List;
import java.util.stream.Stream;

/** A typeface followed by its fallbacks: the one implementation of {@link Font}. */
public record FontStack(List<Typeface> faces) implements Font {
  public static final FontStack STANDARD = of(new StrokeTypeface(false));
  public static final FontStack PIXEL = of(new StrokeTypeface(true));

  private static final int OUTLINE_FONT_SIZE = 16;

  /** A font without fallbacks. */
  public static FontStack of(Typeface face) {
    return new FontStack(List.of(face));
  }

  /** Refuses a font that the engine did not make. */
  public static FontStack from(Font font) {
    if (font instanceof FontStack stack) {
      return stack;
    }
    throw Arguments.invalid(
        "font", "built in, loaded from a file or made by Font.sprites", String.valueOf(font));
  }

  @Override
  public String name() {
    return primary().name();
  }

  @Override
  public double defaultSize() {
    int grid = primary().metrics().gridSize();
    return grid > 0 ? grid : OUTLINE_FONT_SIZE;
  }

  @Override
  public boolean has(int codePoint) {
    return faces.stream().anyMatch(face -> face.has(codePoint));
  }

  @Override
  public Font withFallback(Font fallback) {
    return new FontStack(Stream.concat(faces.stream(), from(fallback).faces.stream()).toList());
  }

  @Override
  public String toString() {
    return name();
  }

  /** This font with the faces of one that was reloaded swapped for the new ones. */
  public FontStack replacing(FontStack before, FontStack after) {
    return new FontStack(
        faces.stream()
            .map(face -> face.equals(before.primary()) ? after.primary() : face)
            .toList());
  }

  /** Frees the native memory of its faces, and says whether they held any. They stay usable. */
  public boolean release() {
    boolean held = false;
    for (Typeface face : faces) {
      held |= face.release();
    }
    return held;
  }

  Typeface primary() {
    return faces.get(0);
  }

  /** The first face that has the character, or the built-in one, which has a box for any. */
  Typeface faceFor(int codePoint) {
    for (Typeface face : faces) {
      if (face.has(codePoint)) {
        return face;
      }
    }
    return (primary().metrics().bitmap() ? PIXEL : STANDARD).primary();
  }
}
