package dev.inlay.level;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A layer of freely placed objects. */
public final class ObjectLayer extends Layer {
  private final List<LevelObject> objects;
  private final boolean sortedByDepth;

  private ObjectLayer(Builder builder) {
    super(builder);
    objects = List.copyOf(builder.objects);
    sortedByDepth = builder.sortedByDepth;
  }

  /** Starts an empty layer. */
  public static Builder builder(String name) {
    return new Builder().name(name);
  }

  /** The objects, in the order they were written. */
  public List<LevelObject> objects() {
    return objects;
  }

  /** Whether objects are drawn by rising {@link LevelObject#depth}, rather than as written. */
  public boolean isSortedByDepth() {
    return sortedByDepth;
  }

  /** The objects from back to front. */
  public List<LevelObject> objectsInDrawOrder() {
    return sortedByDepth
        ? objects.stream().sorted(Comparator.comparingDouble(LevelObject::depth)).toList()
        : objects;
  }

  @Override
  Object body() {
    return List.of(objects, sortedByDepth);
  }

  /** Describes an object layer. */
  public static final class Builder extends Layer.Builder<Builder> {
    private final List<LevelObject> objects = new ArrayList<>();
    private boolean sortedByDepth;

    private Builder() {}

    @Override
    Builder self() {
      return this;
    }

    /** Adds an object after the others. */
    public Builder add(LevelObject object) {
      objects.add(object);
      return this;
    }

    /** See {@link ObjectLayer#isSortedByDepth}; by default false. */
    public Builder sortedByDepth(boolean value) {
      sortedByDepth = value;
      return this;
    }

    @Override
    public ObjectLayer build() {
      return new ObjectLayer(this);
    }
  }
}
