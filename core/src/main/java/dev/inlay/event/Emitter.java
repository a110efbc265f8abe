package dev.inlay.event;

import dev.inlay.event.internal.HandlersChanged;
import dev.inlay.event.internal.InstallScope;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds handlers and calls them. It belongs to the game thread. */
public final class Emitter implements EventSource {
  // Only appended to or replaced, so that handlers may subscribe and cancel during an event.
  private Handler<?>[] handlers = {};
  private int count;
  private int cancelled;
  private @Nullable Handler<?> onHandlersChanged;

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
    Handler<?>[] present = handlers;
    for (int i = 0, end = count; i < end; i++) {
      present[i].offer(event);
    }
  }

  @Override
  public boolean hasHandlers(Class<?> type) {
    for (int i = 0; i < count; i++) {
      if (handlers[i].action != null && handlers[i].type.isAssignableFrom(type)) {
        return true;
      }
    }
    return false;
  }

  private Subscription add(Handler<?> handler) {
    if (handler.type.equals(HandlersChanged.class)) {
      onHandlersChanged = handler;
      return handler;
    }
    InstallScope plugin = InstallScope.current();
    if (plugin != null) {
      handler.belongTo(plugin);
    }
    if (count == handlers.length) {
      handlers = Arrays.copyOf(handlers, 2 * count + 1);
    }
    handlers[count++] = handler;
    handlersChanged();
    return handler;
  }

  private void handlersChanged() {
    if (onHandlersChanged != null) {
      onHandlersChanged.offer(HandlersChanged.INSTANCE);
    }
  }

  private final class Handler<E> implements Subscription {
    private final Class<E> type;
    private final boolean once;

    /** Absent once cancelled. */
    private @Nullable Consumer<? super E> action;

    Handler(Class<E> type, Consumer<? super E> action, boolean once) {
      this.type = Objects.requireNonNull(type, "type");
      this.action = Objects.requireNonNull(action, "handler");
      this.once = once;
    }

    void belongTo(InstallScope plugin) {
      action = plugin.attributing(Objects.requireNonNull(action));
      plugin.onUndo(this::cancel);
    }

    void offer(Object event) {
      Consumer<? super E> live = action;
      if (live != null && type.isInstance(event)) {
        if (once) {
          cancel();
        }
        live.accept(type.cast(event));
      }
    }

    @Override
    public void cancel() {
      if (action == null) {
        return;
      }
      action = null;
      handlersChanged();
      // Swept in bulk, so that a crowd can leave one bus at a constant cost for each.
      if (2 * ++cancelled > count) {
        handlers =
            Arrays.stream(handlers, 0, count)
                .filter(h -> h.action != null)
                .toArray(Handler<?>[]::new);
        count = handlers.length;
        cancelled = 0;
      }
    }
  }
}
