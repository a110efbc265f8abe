package dev.inlay.physics.internal.query;

import dev.inlay.physics.Body;
import dev.inlay.physics.CollisionGroup;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.exchange.BodyRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Hands out queries. A query's filter may itself make a query, so they are kept as a stack. */
public final class Queries {
  private static final CollisionGroup[] ALL_GROUPS = {};

  private final Space space;
  private final BodyRegistry registry;
  private final List<Query> stack = new ArrayList<>();
  private int depth;

  public Queries(Space space, BodyRegistry registry) {
    this.space = space;
    this.registry = registry;
  }

  /** Opens a query among all bodies. */
  public Query open() {
    return open(ALL_GROUPS, null);
  }

  /** Opens a query among the members of some groups, or among all bodies if there are none. */
  public Query open(CollisionGroup[] groups) {
    return open(groups, null);
  }

  /** Opens a query among the bodies that a filter accepts. */
  public Query open(Predicate<? super Body> filter) {
    return open(ALL_GROUPS, Objects.requireNonNull(filter, "filter"));
  }

  void release() {
    depth--;
    registry.unlock();
  }

  private Query open(CollisionGroup[] groups, @Nullable Predicate<? super Body> filter) {
    registry.lockForQuery();
    if (depth == stack.size()) {
      stack.add(new Query(space, this));
    }
    Query query = stack.get(depth++);
    query.candidates.setFilter(groups, filter);
    return query;
  }
}
