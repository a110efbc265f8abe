package dev.inlay.level;

import org.jspecify.annotations.Nullable;

/**
 * Anything in a level that an editor lets one name, classify and give properties. Elements are
 * immutable, and equal if their contents are, wherever they were read from.
 */
public abstract sealed class LevelElement permits Level, Layer, LevelObject, Tileset, Tile {
  /** What every element has. */
  record Tags(String name, String className, Properties properties) {}

  private final Tags tags;
  private final SourcePlace source;

  LevelElement(Tags tags, SourcePlace source) {
    this.tags = tags;
    this.source = source;
  }

  /** The name, which may be empty and need not be unique. */
  public final String name() {
    return tags.name();
  }

  /** The class given in the editor, or empty. */
  public final String className() {
    return tags.className();
  }

  /** The custom properties, with all that is inherited already in them. */
  public final Properties properties() {
    return tags.properties();
  }

  /** Where this was written. */
  public final SourcePlace source() {
    return source;
  }

  /** A value that holds all else that tells this element from another. */
  abstract Object contents();

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof LevelElement element
            && tags.equals(element.tags)
            && contents().equals(element.contents()));
  }

  /** Leaves out cells and pixels, so that an element is a cheap key. */
  @Override
  public final int hashCode() {
    return 31 * name().hashCode() + number();
  }

  /** The element's id, if it has one. */
  int number() {
    return 0;
  }

  /**
   * Sets what every element has.
   *
   * @param <B> the builder itself
   */
  public abstract static class Builder<B extends Builder<B>> {
    private String name = "";
    private String className = "";
    private Properties properties = Properties.EMPTY;
    private SourcePlace source = SourcePlace.UNKNOWN;

    Builder() {}

    abstract B self();

    final Tags tags() {
      return new Tags(name, className, properties);
    }

    final SourcePlace place() {
      return source;
    }

    /** The name; by default empty. */
    public final B name(String value) {
      name = value;
      return self();
    }

    /** The class, by which spawners are chosen; by default empty. */
    public final B className(String value) {
      className = value;
      return self();
    }

    /** Replaces all properties. */
    public final B properties(Properties value) {
      properties = value;
      return self();
    }

    /** Adds one property, of any type that {@link PropertyValue#of} takes. */
    public final B property(String key, Object value) {
      return properties(properties.with(key, value));
    }

    /** Where it was written, for error messages. */
    public final B source(SourcePlace value) {
      source = value;
      return self();
    }
  }
}
