package dev.inlay.spritefusion;

import dev.inlay.level.Level;
import dev.inlay.plugin.Asset;
import dev.inlay.spritefusion.internal.SpriteFusionImporter;
import java.util.function.UnaryOperator;

/**
 * How a Sprite Fusion map is read. It is immutable. Each method names the key that does the same
 * through {@link Asset#with}, for a game that gets this plugin as a dropped-in jar.
 */
public final class SpriteFusionOptions {
  /** The sheet beside the map, no object layers, and classes from the attribute {@code entity}. */
  public static final SpriteFusionOptions DEFAULT =
      new SpriteFusionOptions(UnaryOperator.identity());

  private final UnaryOperator<Asset<Level>> settings;

  private SpriteFusionOptions(UnaryOperator<Asset<Level>> settings) {
    this.settings = settings;
  }

  /**
   * The sheet of an export, relative to the map's folder, or with a leading slash to the top of the
   * asset roots. Key {@code spritesheet}.
   */
  public SpriteFusionOptions withSpriteSheet(String path) {
    return with(SpriteFusionImporter.SHEET, path);
  }

  /**
   * Turns every tile of the layers with this name into an object. Such a layer is neither drawn nor
   * solid. Key {@code objects.NAME}, with the value {@code true}.
   */
  public SpriteFusionOptions withObjectLayer(String name) {
    return with(SpriteFusionImporter.OBJECTS + name, "true");
  }

  /**
   * The attribute whose value is a tile's class, by which spawners are chosen. Key {@code
   * classAttribute}.
   */
  public SpriteFusionOptions withClassAttribute(String name) {
    return with(SpriteFusionImporter.CLASS_ATTRIBUTE, name);
  }

  private SpriteFusionOptions with(String key, String value) {
    return new SpriteFusionOptions(asset -> applyTo(asset).with(key, value));
  }

  Asset<Level> applyTo(Asset<Level> asset) {
    return settings.apply(asset);
  }
}
