package dev.inlay.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The plugins of one engine, from the class path and from the plugins folder alike.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Plugins {
  /**
   * Every plugin that was found, whether or not it started: the class path's, then the folder's.
   */
  List<PluginInfo> all();

  /** The plugin with this id, if one has started. */
  default Optional<PluginInfo> find(String id) {
    return all().stream()
        .filter(plugin -> plugin.isStarted() && plugin.id().equals(id))
        .findFirst();
  }

  /**
   * What the plugins and the game provide for an extension point, which may be any public interface
   * of the engine or the game. They name their classes in {@code META-INF/services/} followed by
   * the interface's name.
   *
   * <p>They come in the plugins' load order: the class path's, then the folder's, each plugin after
   * those that it depends on. The {@code ordinal} of PF4J's {@code @Extension} comes before that.
   * Each class is made once for the engine. One that cannot be made is left out, and its plugin is
   * reported as failed.
   */
  <T> List<T> extensions(Class<T> point);

  /** The folder that was searched for jars. It need not exist. */
  Path folder();
}
