package dev.inlay.ecs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Says which entities a {@link Query} holds: those that meet every clause. For example, {@code
 * Filter.of(Health.class).withoutTags("shielded")}.
 */
public final class Filter {
  /** Has one of these component types or tags, or with {@code wanted} false, none of them. */
  private record Clause(List<?> keys, boolean wanted) {

    // Written out, since the methods that a record is given are slow to link and to run in a new
    // JVM.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Clause that && wanted == that.wanted && keys.equals(that.keys);
    }

    @Override
    public int hashCode() {
      return 31 * keys.hashCode() + Boolean.hashCode(wanted);
    }

    boolean admits(Entity entity) {
      for (int i = 0; i < keys.size(); i++) {
        Object key = keys.get(i);
        if (key instanceof Class<?> type
            ? entity.hasComponent(type)
            : entity.hasTag(key.toString())) {
          return wanted;
        }
      }
      return !wanted;
    }
  }

  private final List<Clause> clauses;

  private Filter(List<Clause> clauses) {
    this.clauses = List.copyOf(clauses);
  }

  /** Entities with all of these components; with none named, every entity. */
  public static Filter of(Class<?>... types) {
    return new Filter(List.of()).withEach(List.of(types));
  }

  /** Entities with all of these tags. */
  public static Filter ofTags(String... tags) {
    return of().withTags(tags);
  }

  /** Also requires at least one of these components. */
  public Filter withAny(Class<?>... types) {
    return with(new Clause(List.of(types), true));
  }

  /** Also requires none of these components. */
  public Filter without(Class<?>... types) {
    return with(new Clause(List.of(types), false));
  }

  /** Also requires all of these tags. */
  public Filter withTags(String... tags) {
    return withEach(List.of(tags));
  }

  /** Also requires at least one of these tags. */
  public Filter withAnyTag(String... tags) {
    return with(new Clause(List.of(tags), true));
  }

  /** Also requires none of these tags. */
  public Filter withoutTags(String... tags) {
    return with(new Clause(List.of(tags), false));
  }

  boolean matches(Entity entity) {
    for (int i = 0; i < clauses.size(); i++) {
      if (!clauses.get(i).admits(entity)) {
        return false;
      }
    }
    return true;
  }

  private Filter withEach(List<?> keys) {
    Filter filter = this;
    for (Object key : keys) {
      filter = filter.with(new Clause(List.of(key), true));
    }
    return filter;
  }

  private Filter with(Clause clause) {
    List<Clause> more = new ArrayList<>(clauses);
    more.add(clause);
    return new Filter(more);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Filter filter && clauses.equals(filter.clauses);
  }

  @Override
  public int hashCode() {
    return clauses.hashCode();
  }
}
