package dev.inlay.input.internal;

/** The side of a pointer that decides how far its events go. */
public interface EventPropagation {
  /** Keeps the event that is being handled from everything behind the present receiver. */
  void consumeEvent();
}
