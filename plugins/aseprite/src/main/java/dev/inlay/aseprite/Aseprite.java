package dev.inlay.aseprite;

import dev.inlay.aseprite.internal.LayerChoice;
import dev.inlay.check.Arguments;
import dev.inlay.plugin.Asset;
import dev.inlay.sprite.SpriteSheet;
import java.util.List;

/** Names Aseprite files for a scene to load. */
public final class Aseprite {
  private Aseprite() {}

  /**
   * An {@code .aseprite} or {@code .ase} file with its visible layers flattened, or an exported
   * {@code .json} sheet.
   */
  public static Asset<SpriteSheet> sheet(String path) {
    return Asset.of(SpriteSheet.class, path);
  }

  /**
   * Only these layers of a native file, flattened on the whole canvas. Each is a name or a path
   * such as {@code body/arm}. A chosen layer is drawn even if it is hidden, and a chosen group with
   * its visible layers. Loading fails on an unknown name, with the list of the known ones.
   *
   * <p>This sets the asset's option {@code layers}: the names joined by commas, with a backslash
   * before any comma or backslash in a name.
   */
  public static Asset<SpriteSheet> layers(String path, String... layers) {
    if (layers.length == 0) {
      throw Arguments.refused("Name at least one layer of " + path + ".");
    }
    return sheet(path).with(LayerChoice.OPTION, LayerChoice.join(List.of(layers)));
  }
}
