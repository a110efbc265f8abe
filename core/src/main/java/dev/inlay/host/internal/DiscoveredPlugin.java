package dev.inlay.host.internal;

import dev.inlay.check.Names;
import dev.inlay.host.PluginInfo;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.pf4j.PluginDependency;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A plugin that was found. It counts as started until it is refused or fails. */
final class DiscoveredPlugin implements PluginInfo {
  private static final Logger LOG = LoggerFactory.getLogger(PluginHost.class);

  final Descriptor descriptor;
  final PluginContents contents;

  /** The plugins that it depends on; none if that list does not parse. */
  final List<PluginDependency> needs;

  private final @Nullable Path jar;
  private final CopyOnWriteArrayList<String> warnings = new CopyOnWriteArrayList<>();
  private volatile State state = State.STARTED;
  private volatile @Nullable String reason;
  private volatile @Nullable Throwable failure;

  DiscoveredPlugin(Descriptor descriptor, @Nullable Path jar, PluginContents contents) {
    this.descriptor = descriptor;
    this.jar = jar;
    this.contents = contents;
    needs = needsOf(descriptor);
  }

  /** Stands for a file that is no plugin, or for a class that belongs to none. */
  static DiscoveredPlugin placeholder(String name, @Nullable Path jar) {
    Descriptor descriptor = Descriptor.named(name);
    return new DiscoveredPlugin(descriptor, jar, PluginContents.whole(descriptor, Archive.empty()));
  }

  private static List<PluginDependency> needsOf(Descriptor descriptor) {
    try {
      return descriptor.dependencies().isEmpty() ? List.of() : descriptor.needs();
    } catch (IllegalArgumentException reportedByValidation) {
      return List.of();
    }
  }

  boolean isOnClassPath() {
    return jar == null;
  }

  boolean dependsOn(DiscoveredPlugin other) {
    return needs.stream().anyMatch(need -> need.getPluginId().equals(other.id()));
  }

  void refuse(String why) {
    end(State.REFUSED, why, null);
  }

  void fail(String why, Throwable cause) {
    end(State.FAILED, why, cause);
  }

  /** The first reason is kept, because it explains the rest. */
  private void end(State outcome, String why, @Nullable Throwable cause) {
    if (isStarted()) {
      reason = Names.escape(why);
      failure = cause;
      state = outcome;
      LOG.warn("Plugin " + this + ": " + reason, cause);
    } else if (cause != null) {
      LOG.warn("Plugin " + this + ": " + Names.escape(why), cause);
    }
  }

  /** Records and logs a warning, unless it was given before. */
  void warn(String problem) {
    String line = Names.escape(problem);
    if (warnings.addIfAbsent(line)) {
      LOG.warn("Plugin {}: {}", this, line);
    }
  }

  @Override
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  @Override
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public String id() {
    return descriptor.id();
  }

  @Override
  public String version() {
    return descriptor.version();
  }

  @Override
  public String description() {
    return descriptor.description();
  }

  @Override
  public Optional<Path> jar() {
    return Optional.ofNullable(jar);
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  @Override
  public String toString() {
    return Names.escape((id() + " " + version()).strip());
  }
}
