package dev.inlay.graphics.text.internal;

import dev.inlay.check.Arguments;
import dev.inlay.graphics.text.Font;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

  // Spelt out, since the ones that a record is given take long to link in a new JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof FontStack stack && faces.equals(stack.faces));
  }

  @Override
  public int hashCode() {
    return faces.hashCode();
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

  /**
   * The first face that has a character. If none has, a mark stays in the face of its letter, and
   * anything else goes to the built-in face, which has a box for it.
   */
  Typeface faceFor(int codePoint, @Nullable Typeface previous) {
    for (int i = 0; i < faces.size(); i++) {
      if (faces.get(i).has(codePoint)) {
        return faces.get(i);
      }
    }
    if (builtIn().has(codePoint)) {
      return builtIn();
    }
    if (previous != null && Shaper.isMark(codePoint)) {
      return previous;
    }
    Typeface equivalent = findFace(Character.toString(codePoint));
    return equivalent != null ? equivalent : builtIn();
  }

  /** The first face that has all of a grapheme cluster, as it is written or composed. */
  @Nullable Typeface findFace(String cluster) {
    String composed = Normalizer.normalize(cluster, Normalizer.Form.NFC);
    for (int i = 0; i <= faces.size(); i++) {
      Typeface face = i < faces.size() ? faces.get(i) : builtIn();
      if (hasAll(face, cluster) || hasAll(face, composed)) {
        return face;
      }
    }
    return null;
  }

  private static boolean hasAll(Typeface face, String characters) {
    for (int at = 0; at < characters.length(); at = characters.offsetByCodePoints(at, 1)) {
      int character = characters.codePointAt(at);
      if (!face.has(character) && !Shaper.isInvisible(character)) {
        return false;
      }
    }
    return true;
  }

  private Typeface builtIn() {
    return (primary().metrics().bitmap() ? PIXEL : STANDARD).primary();
  }
}
