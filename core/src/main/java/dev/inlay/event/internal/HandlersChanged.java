package dev.inlay.event.internal;

/**
 * Tells an emitter's owner that a handler was added or cancelled. An emitter keeps a single handler
 * for this type, apart from the others, so no other handler ever receives it.
 */
public enum HandlersChanged {
  INSTANCE
}
