package dev.inlay.host.internal;

import dev.inlay.host.PluginInfo;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import java.util.Set;

/**
 * The files with which one mod replaces the game's.
 *
 * @param paths the files that the root holds
 */
public record OverrideLayer(PluginInfo mod, Set<String> paths, AssetRoot root) {
  /** Records that the mod's files were passed over, because a load failed with them. */
  public void warnOf(ImportException failure) {
    ((DiscoveredPlugin) mod)
        .warn("Its replacement is not used, because it does not load: " + failure.getMessage());
  }

  /**
   * Records that one of the mod's files is spelt otherwise than the game's, and so replaces
   * nothing.
   */
  public void warnOfSpelling(String path, String gamePath) {
    ((DiscoveredPlugin) mod)
        .warn(
            path
                + " replaces nothing, because the game's file is "
                + gamePath
                + ". Make the letter case match.");
  }
}
