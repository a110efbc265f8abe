package dev.inlay.graphics;

import java.util.List;
import java.util.stream.Stream;

/**
 * The materials that each finished frame goes through, in the order added. Each one's {@code
 * source} is the picture that the one before it made. A change shows from the next frame.
 */
public final class PostProcessors {
  private List<Material> chain = List.of();

  /** An empty chain. Each engine makes its own. */
  public PostProcessors() {}

  /** Adds a material at the end. One that is in the chain may be added again, for a second pass. */
  public void add(Material material) {
    chain = Stream.concat(chain.stream(), List.of(material).stream()).toList();
  }

  /** Takes a material out, wherever it is. */
  public void remove(Material material) {
    chain = chain.stream().filter(other -> other != material).toList();
  }

  /** Takes all out. */
  public void clear() {
    chain = List.of();
  }

  /** The materials as they are now, in order. */
  public List<Material> list() {
    return chain;
  }
}
