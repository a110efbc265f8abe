package dev.inlay.audio.internal;

import dev.inlay.audio.Channel;
import dev.inlay.audio.Sound;
import dev.inlay.check.Names;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The sounds that can be played by name. Unloading a sound costs only as much as its own names. */
final class NamedSounds {
  /** A sound, and the channel that plays it. */
  record Named(Sound sound, Channel channel) {}

  private final Map<String, Named> byName = new LinkedHashMap<>();
  private final IdentityHashMap<Sound, Set<String>> namesOf = new IdentityHashMap<>();

  void put(String name, Sound sound, Channel channel) {
    Named replaced = byName.put(name, new Named(sound, channel));
    if (replaced != null) {
      namesOf.computeIfPresent(
          replaced.sound, (unused, names) -> names.remove(name) && names.isEmpty() ? null : names);
    }
    namesOf.computeIfAbsent(sound, unused -> new HashSet<>()).add(name);
  }

  Optional<Named> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  Named get(String name) {
    Named named = byName.get(name);
    if (named == null) {
      throw Names.unknown("sound", name, byName.keySet());
    }
    return named;
  }

  /** Returns a step that puts the names back as they are now. */
  Runnable checkpoint() {
    Map<String, Named> saved = new LinkedHashMap<>(byName);
    return () -> {
      byName.clear();
      namesOf.clear();
      saved.forEach((name, named) -> put(name, named.sound, named.channel));
    };
  }

  /** Forgets every name of this sound. */
  void remove(Sound sound) {
    Set<String> names = namesOf.remove(sound);
    if (names != null) {
      names.forEach(byName::remove);
    }
  }

  /** Gives the names of one sound to its reloaded version. */
  void replace(Sound before, Sound after) {
    Set<String> names = namesOf.remove(before);
    if (names != null) {
      names.forEach(name -> put(name, after, get(name).channel));
    }
  }
}
