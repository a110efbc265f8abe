package dev.inlay.event;

/** The handle that stops a handler or a scheduled callback. */
@FunctionalInterface
public interface Subscription {
  /** Stops it from running again. This is safe from inside a handler, and more than once. */
  void cancel();
}
