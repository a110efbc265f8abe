package dev.inlay.plugin.internal;

import dev.inlay.plugin.AssetRoot;
import java.util.Collection;

/** An asset root of which a part can serve as a root of its own, as a plugin's files do. */
public interface Selectable {
  /**
   * A root with only some of this root's files.
   *
   * @param folder where the new root begins: empty, or ending with a slash
   * @param paths the files, from that folder
   */
  AssetRoot select(String folder, Collection<String> paths);
}
