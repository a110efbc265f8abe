package dev.inlay.event.internal;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets a clean-up go on after one of its steps has thrown. The first failure is thrown at the end,
 * with the later ones suppressed, as a try-with-resources statement does.
 */
public final class Failures {
  private Failures() {}

  /** Runs the action for every item, whatever it throws for some of them. */
  public static <T> void forEach(Iterable<T> items, Consumer<? super T> action) {
    Throwable first = null;
    for (T item : items) {
      try {
        action.accept(item);
      } catch (Throwable failure) {
        first = merge(first, failure);
      }
    }
    throwIfAny(first);
  }

  /** The failure to throw in the end: {@code first} if there is one, else {@code next}. */
  public static Throwable merge(@Nullable Throwable first, Throwable next) {
    if (first == null) {
      return next;
    }
    if (!first.equals(next)) {
      first.addSuppressed(next);
    }
    return first;
  }

  /** Throws the failure as it is, even a checked one from a language that does not declare them. */
  @SuppressWarnings("unchecked") // T is erased, so the cast lets any Throwable through.
  public static <T extends Throwable> void throwIfAny(@Nullable Throwable failure) throws T {
    if (failure != null) {
      throw (T) failure;
    }
  }
}
