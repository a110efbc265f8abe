package dev.inlay.sprite;

import dev.inlay.image.Color;
import java.util.Optional;

/**
 * What an artist attached to a sprite or to one of its tags, slices, layers or cels.
 *
 * @param text the note, or the empty string
 * @param color the colour that marks it in the editor
 */
public record UserData(String text, Optional<Color> color) {
  /** No text, no colour and no properties. */
  public static final UserData NONE = new UserData("", Optional.empty());
}
