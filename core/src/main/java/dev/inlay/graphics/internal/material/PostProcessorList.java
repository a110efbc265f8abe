package dev.inlay.graphics.internal.material;

import dev.inlay.graphics.Material;
import dev.inlay.graphics.PostProcessors;
import java.util.List;
import java.util.stream.Stream;

/** One engine's post-processors. */
public final class PostProcessorList implements PostProcessors {
  private List<Material> chain = List.of();

  @Override
  public void add(Material material) {
    chain = Stream.concat(chain.stream(), List.of(material).stream()).toList();
  }

  @Override
  public void remove(Material material) {
    chain = chain.stream().filter(other -> other != material).toList();
  }

  @Override
  public void clear() {
    chain = List.of();
  }

  @Override
  public List<Material> materials() {
    return chain;
  }
}
