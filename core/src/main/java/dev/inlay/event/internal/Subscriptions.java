package dev.inlay.event.internal;

import dev.inlay.event.Subscription;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The subscriptions that end with their owner. */
public final class Subscriptions {
  private final Set<Subscription> kept = new LinkedHashSet<>();

  /** Keeps one until {@link #cancelAll}, or until the returned handle ends it early. */
  public Subscription keep(Subscription subscription) {
    kept.add(subscription);
    return () -> {
      kept.remove(subscription);
      subscription.cancel();
    };
  }

  /** Ends them all, even if one throws as it ends. */
  public void cancelAll() {
    List<Subscription> ending = List.copyOf(kept);
    kept.clear();
    Failures.forEach(ending, Subscription::cancel);
  }
}
