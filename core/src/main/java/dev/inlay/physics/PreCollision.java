package dev.inlay.physics;

/** Two bodies touch or are about to, and nothing is resolved yet. It comes in each such step. */
public record PreCollision(Contact contact) implements CollisionEvent {
  /** Treats the two as apart for this step: they pass through each other. */
  public void cancel() {
    contact.snapshot.cancelled = true;
  }
}
