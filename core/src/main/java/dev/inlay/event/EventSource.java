package dev.inlay.event;

import java.util.function.Consumer;

/**
 * Something that emits events. A handler hears events of its class and of that class's subtypes, in
 * the order of subscription, before {@link #emit} returns.
 */
public interface EventSource {
  /** The emitter behind the other methods. */
  Emitter events();

  /** Calls the handler for each such event. Added during an event, it starts with the next one. */
  default <E> Subscription on(Class<E> type, Consumer<? super E> handler) {
    return events().on(type, handler);
  }

  /** Calls the handler for the next such event only. */
  default <E> Subscription once(Class<E> type, Consumer<? super E> handler) {
    return events().once(type, handler);
  }

  /** Hands the event to its handlers. An exception in one of them reaches the caller. */
  default void emit(Object event) {
    events().emit(event);
  }

  /** Whether any handler would hear this class, so that a hot path need not build the event. */
  default boolean hasHandlers(Class<?> type) {
    return events().hasHandlers(type);
  }
}
