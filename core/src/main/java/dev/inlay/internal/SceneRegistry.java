package dev.inlay.internal;

import dev.inlay.Engine;
import dev.inlay.Scene;
import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.time.SeededRandom;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The scenes of a game, by name, in the order registered. */
public final class SceneRegistry {
  /** One name: how to make its scene, and the one that is kept between visits. */
  static final class Entry {
    final String name;
    final SceneRegistration options;
    @Nullable Scene kept;
    private @Nullable Scene madeAhead;
    private long made;

    private Entry(SceneRegistration options) {
      name = options.name();
      this.options = options;
    }

    /** Has the supplier make the scene that the next {@link #make} returns. */
    Scene makeAhead() {
      madeAhead =
          Objects.requireNonNull(
              options.supplier().get(),
              "The supplier of scene " + Names.escape(name) + " gave null.");
      return madeAhead;
    }

    Scene make(Engine engine) {
      Scene scene = madeAhead == null ? makeAhead() : madeAhead;
      madeAhead = null;
      long salt = ((long) name.hashCode() << 32) + made++;
      long seed = new SeededRandom(engine.random().seed() ^ salt).nextLong();
      SceneRuntime.of(scene).attach(engine, name, seed);
      return scene;
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  public void add(SceneRegistration registration) {
    String name = registration.name();
    if (entries.putIfAbsent(name, new Entry(registration)) != null) {
      throw Arguments.refused("A scene \"" + name + "\" is registered already.");
    }
  }

  /** The same registrations, with no scene made yet. */
  public SceneRegistry copy() {
    SceneRegistry copy = new SceneRegistry();
    for (Entry entry : entries.values()) {
      copy.add(entry.options);
    }
    return copy;
  }

  /** Returns a step that puts the registrations back as they are now. */
  Runnable checkpoint() {
    Map<String, Entry> saved = new LinkedHashMap<>(entries);
    return () -> {
      entries.clear();
      entries.putAll(saved);
    };
  }

  boolean has(String name) {
    return entries.containsKey(name);
  }

  public void remove(String name) {
    entries.remove(name);
  }

  Entry entry(String name) {
    Entry entry = entries.get(name);
    if (entry == null) {
      throw Names.unknown("scene", name, names());
    }
    return entry;
  }

  public List<String> names() {
    return List.copyOf(entries.keySet());
  }
}
