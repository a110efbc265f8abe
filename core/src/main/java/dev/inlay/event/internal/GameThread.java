package dev.inlay.event.internal;

import dev.inlay.check.Names;

/**
 * The one thread that may use an engine. Native libraries abort the process when another thread
 * calls them, and a scene's tables are not locked, so their entry points check the caller first.
 */
public final class GameThread {
  private volatile Thread owner = Thread.currentThread();

  /** Makes the calling thread the game thread. */
  public GameThread() {}

  /** Makes the calling thread the game thread in place of the earlier one. */
  public void takeOver() {
    owner = Thread.currentThread();
  }

  /**
   * Throws unless the caller is the game thread. It allocates nothing when it passes.
   *
   * @param action what the caller is about to do, such as {@code "close the engine"}
   */
  public void require(String action) {
    if (!Thread.currentThread().equals(owner)) {
      throw refusal(action);
    }
  }

  private IllegalStateException refusal(String action) {
    return new IllegalStateException(
        Names.escape(
            ("Only the game thread \"%s\" may %s, but thread \"%s\" tried to. Another thread may"
                    + " call Engine.stop(), or put work in a queue that the game empties as it updates.")
                .formatted(owner.getName(), action, Thread.currentThread().getName())));
  }
}
