package dev.inlay.graphics;

import java.util.List;

/**
 * The materials that each finished frame goes through, in the order added. Each one's {@code
 * source} is the picture that the one before it made. A change shows from the next frame.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface PostProcessors {
  /** Adds a material at the end. One that is in the chain may be added again, for a second pass. */
  void add(Material material);

  /** Takes a material out, wherever it is. */
  void remove(Material material);

  /** Takes all out. */
  void clear();

  /** The materials as they are now, in order. */
  List<Material> materials();
}
