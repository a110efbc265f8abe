package dev.inlay;

/**
 * Adds gameplay to an engine: systems, spawners, effects or scenes. A plugin names its extensions
 * in {@code META-INF/services/dev.inlay.EngineExtension}, and a game can pass its own to the
 * builder.
 */
@FunctionalInterface
public interface EngineExtension {
  /**
   * Runs once, as the engine starts and before any scene is made. Subscribe to {@link
   * Scene.Created} to add to each scene, and to {@link Engine.Stopped} to clean up.
   *
   * <p>If a plugin's extension throws, all that the plugin registered is undone, and the game runs
   * without the plugin and those that depend on it.
   */
  void install(Engine engine);
}
