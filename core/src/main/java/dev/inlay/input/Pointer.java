package dev.inlay.input;

import dev.inlay.geom.Vec;
import dev.inlay.input.internal.EventPropagation;

/**
 * The mouse, or a further pointer that was injected.
 *
 * <p>An entity gets pointer events just by subscribing to them. It is hit within its {@link
 * HitArea} or, lacking one, within its collider or the bounds of its graphic, unless it or an
 * ancestor is hidden. An event goes to the entities that are hit, the one in front first, then to
 * the scene's {@link Input}, then to the engine's, until a handler {@linkplain Event#consume
 * consumes} it.
 *
 * <p>An entity that is killed hears the end of what it had begun, at the latest as it leaves the
 * scene: {@link DragEnded}, {@link Cancelled}, then {@link Left}.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Pointer {
  /** Something that a pointer did. */
  sealed interface Event {
    /** The pointer that did it. */
    Pointer pointer();

    /** Where it happened, in screen coordinates. */
    Vec screenPosition();

    /** Where it happened, in the world as the active scene's camera saw it. */
    Vec worldPosition();

    /** Keeps the event that is being handled from everything behind the present receiver. */
    default void consume() {
      ((EventPropagation) pointer()).consumeEvent();
    }
  }

  /** A button went down. If this is consumed, polling and actions do not see the press either. */
  record Down(Pointer pointer, PointerButton button, Vec screenPosition, Vec worldPosition)
      implements Event {}

  /** A button came up. */
  record Up(Pointer pointer, PointerButton button, Vec screenPosition, Vec worldPosition)
      implements Event {}

  /** A button went down and came up over the same entity. Only entities get this. */
  record Clicked(Pointer pointer, PointerButton button, Vec screenPosition, Vec worldPosition)
      implements Event {}

  /** The pointer moved. */
  record Moved(Pointer pointer, Vec screenPosition, Vec worldPosition) implements Event {}

  /**
   * The wheel turned, by {@code notches}: positive is down or right, and a trackpad gives
   * fractions.
   */
  record Scrolled(Pointer pointer, Vec notches, Vec screenPosition, Vec worldPosition)
      implements Event {}

  /**
   * A press ended with no {@link Up}: the window lost focus, the scene was left, input was switched
   * off, or the entity was killed. It goes to the entities that were pressed, and cannot be
   * consumed.
   */
  record Cancelled(Pointer pointer, Vec screenPosition, Vec worldPosition) implements Event {}

  /** The pointer came over the entity, whichever of them moved. This cannot be consumed. */
  record Entered(Pointer pointer, Vec screenPosition, Vec worldPosition) implements Event {}

  /** The pointer is no longer over the entity. This cannot be consumed. */
  record Left(Pointer pointer, Vec screenPosition, Vec worldPosition) implements Event {}

  /**
   * The pointer began to move while pressed on the entity. The positions are those of the press.
   * Consuming this keeps the whole drag from the entities behind.
   */
  record DragStarted(Pointer pointer, PointerButton button, Vec screenPosition, Vec worldPosition)
      implements Event {}

  /**
   * The pointer moved during a drag, over the entity or not, or the camera moved under it. The
   * {@code delta} keeps the entity under the pointer; it is in world pixels, or in screen pixels
   * for an entity in screen space. Once a handler has itself moved the camera, as in panning, the
   * rest of the drag counts only the pointer's own motion.
   */
  record Dragged(
      Pointer pointer, PointerButton button, Vec delta, Vec screenPosition, Vec worldPosition)
      implements Event {}

  /** The drag was dropped or cancelled. This cannot be consumed. */
  record DragEnded(Pointer pointer, PointerButton button, Vec screenPosition, Vec worldPosition)
      implements Event {}

  /** The pointer's number. The mouse is 0. */
  int id();

  /** Where it is, or last was, in screen coordinates. */
  Vec screenPosition();

  /**
   * That point in the world, as the camera of the view under it sees it now. While a button is
   * down, the view in which it went down counts; outside all views, the main one.
   */
  Vec worldPosition();

  /** Whether it is over the window. */
  boolean isInside();

  /** Whether this button of it is down right now, even if the press was consumed. */
  boolean isHeld(PointerButton button);
}
