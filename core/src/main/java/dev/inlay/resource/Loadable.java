package dev.inlay.resource;

/**
 * Work of your own to do while a scene loads, such as generating a level or reading a saved game.
 * Loadables that are equal are loaded once and shared. For a file format that is read the same way
 * everywhere, write an {@link dev.inlay.plugin.Importer} instead.
 *
 * @param <T> what it makes
 */
@FunctionalInterface
public interface Loadable<T> {
  /**
   * Makes the value, which must not be null. It runs on a worker thread, so it must not touch
   * scenes or actors. Under live reload it runs again when a file that it read through the context
   * changes.
   *
   * @throws Exception to fail the load, which stops the game with that cause
   */
  T load(LoadContext context) throws Exception;

  /** What events and errors call this. */
  default String name() {
    return "a Loadable of " + getClass().getNestHost().getSimpleName();
  }
}
