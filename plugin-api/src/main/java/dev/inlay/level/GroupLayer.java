package dev.inlay.level;

import java.util.ArrayList;
import java.util.List;

/** Layers that are moved, tinted and hidden together. Each is still blended on its own. */
public final class GroupLayer extends Layer {
  private final List<Layer> layers;

  private GroupLayer(Builder builder) {
    super(builder);
    layers = List.copyOf(builder.layers);
  }

  /** Starts an empty group. */
  public static Builder builder(String name) {
    return new Builder().name(name);
  }

  /** The layers directly inside, bottom first. */
  public List<Layer> layers() {
    return layers;
  }

  @Override
  Object body() {
    return layers;
  }

  /** Describes a group. */
  public static final class Builder extends Layer.Builder<Builder> {
    private final List<Layer> layers = new ArrayList<>();

    private Builder() {}

    @Override
    Builder self() {
      return this;
    }

    /** Adds a layer above the others. */
    public Builder layer(Layer layer) {
      layers.add(layer);
      return this;
    }

    @Override
    public GroupLayer build() {
      return new GroupLayer(this);
    }
  }
}
