package dev.inlay.sprite;

import dev.inlay.image.Color;
import dev.inlay.level.Properties;
import java.util.Optional;

/**
 * What an artist attached to a sprite or to one of its tags, slices, layers or cels.
 *
 * @param text the note, or the empty string
 * @param color the colour that marks it in the editor
 * @param properties named values, as scripts and extensions set them
 */
public record UserData(String text, Optional<Color> color, Properties properties) {
  /** No text, no colour and no properties. */
  public static final UserData NONE = new UserData("", Optional.empty(), Properties.EMPTY);

  /** This with another text. */
  public UserData withText(String newText) {
    return new UserData(newText, color, properties);
  }

  /** This with another colour. */
  public UserData withColor(Color newColor) {
    return new UserData(text, Optional.of(newColor), properties);
  }

  /** This with other properties. */
  public UserData withProperties(Properties newProperties) {
    return new UserData(text, color, newProperties);
  }
}
