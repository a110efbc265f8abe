package dev.inlay.host.internal;

import dev.inlay.check.Names;
import dev.inlay.host.PluginInfo;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plugin that was found. It counts as started until something is found against it. */
final class Candidate implements PluginInfo {
  final Descriptor descriptor;
  final Providers providers;
  private final @Nullable Path jar;
  private volatile State state = State.STARTED;
  private volatile @Nullable String reason;

  Candidate(Descriptor descriptor, @Nullable Path jar, Providers providers) {
    this.descriptor = descriptor;
    this.jar = jar;
    this.providers = providers;
  }

  void refuse(String why) {
    rule(State.REFUSED, why);
  }

  void fail(String why) {
    rule(State.FAILED, why);
  }

  /** The first reason is the one that explains the rest. */
  private void rule(State outcome, String why) {
    if (isStarted()) {
      reason = Names.escape(why);
      state = outcome;
    }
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
