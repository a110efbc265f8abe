package dev.inlay.event;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;

/** Holds handlers and calls them. It belongs to the game thread. */
public final class Emitter implements EventSource {
  // Replaced, never changed, so that handlers may subscribe and cancel during an event.
  private Handler<?>[] handlers = {};

  /** An emitter with no handlers. */
  public Emitter() {}

  @Override
  public Emitter events() {
    return this;
  }

  @Override
  public <E> Subscription on(Class<E> type, Consumer<? super E> handler) {
    return add(new Handler<>(type, handler, false));
  }

  @Override
  public <E> Subscription once(Class<E> type, Consumer<? super E> handler) {
    return add(new Handler<>(type, handler, true));
  }

  @Override
  public void emit(Object event) {
    Objects.requireNonNull(event, "event");
    for (Handler<?> handler : handlers) {
      handler.offer(event);
    }
  }

  @Override
  public boolean hasHandlers(Class<?> type) {
    for (Handler<?> handler : handlers) {
      if (handler.type.isAssignableFrom(type)) {
        return true;
      }
    }
    return false;
  }

  private Subscription add(Handler<?> handler) {
    handlers = Arrays.copyOf(handlers, handlers.length + 1);
    handlers[handlers.length - 1] = handler;
    return handler;
  }

  private final class Handler<E> implements Subscription {
    private final Class<E> type;
    private final Consumer<? super E> action;
    private final boolean once;
    private boolean cancelled;

    Handler(Class<E> type, Consumer<? super E> action, boolean once) {
      this.type = Objects.requireNonNull(type, "type");
      this.action = Objects.requireNonNull(action, "handler");
      this.once = once;
    }

    void offer(Object event) {
      if (!cancelled && type.isInstance(event)) {
        if (once) {
          cancel();
        }
        action.accept(type.cast(event));
      }
    }

    @Override
    public void cancel() {
      if (!cancelled) {
        cancelled = true;
        handlers = Arrays.stream(handlers).filter(h -> !h.cancelled).toArray(Handler<?>[]::new);
      }
    }
  }
}
