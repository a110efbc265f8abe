package dev.inlay.desktop.internal;

import dev.inlay.desktop.internal.audio.SoundImporter;
import dev.inlay.desktop.internal.font.OpenTypeImporter;
import dev.inlay.desktop.internal.image.StbImageDecoder;
import dev.inlay.graphics.text.internal.BmFontImporter;
import dev.inlay.host.internal.PluginHost;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.Importer;
import dev.inlay.plugin.Limits;
import dev.inlay.resource.internal.AssetReader;
import java.util.List;

/** Puts together what the engine reads with no plugin, for games and the command alike. */
public final class DesktopReader {
  private DesktopReader() {}

  /**
   * A reader with the plugins' importers and all the built-in ones.
   *
   * @param replaceable the files and folders that mods may replace
   */
  public static AssetReader of(
      PluginHost plugins, List<AssetRoot> roots, Limits limits, List<String> replaceable) {
    List<Importer<?>> builtIn =
        List.of(new OpenTypeImporter(), new BmFontImporter(), new SoundImporter());
    return new AssetReader(plugins, builtIn, new StbImageDecoder(), roots, limits, replaceable);
  }
}
