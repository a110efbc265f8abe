package dev.inlay;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.time.SeededRandom;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The scenes of a game, by name, in the order registered. */
final class SceneRegistry {
  /** One name: how to make its scene, and the one that is kept between visits. */
  static final class Entry {
    final String name;
    final SceneOptions options;
    @Nullable Scene kept;
    private final Supplier<? extends Scene> supplier;
    private @Nullable Scene madeAhead;
    private long made;

    private Entry(String name, Supplier<? extends Scene> supplier, SceneOptions options) {
      this.name = name;
      this.supplier = Objects.requireNonNull(supplier, "supplier");
      this.options = Objects.requireNonNull(options, "options");
    }

    /** Has the supplier make the scene that the next {@link #make} returns. */
    Scene makeAhead() {
      madeAhead =
          Objects.requireNonNull(
              supplier.get(), "The supplier of scene " + Names.escape(name) + " gave null.");
      return madeAhead;
    }

    Scene make(Engine engine) {
      Scene scene = madeAhead == null ? makeAhead() : madeAhead;
      madeAhead = null;
      long salt = ((long) name.hashCode() << 32) + made++;
      long seed = new SeededRandom(engine.random().seed() ^ salt).nextLong();
      scene.runtime.attach(engine, name, seed);
      return scene;
    }
  }

  private final Map<String, Entry> entries = new LinkedHashMap<>();

  void add(String name, Supplier<? extends Scene> supplier, SceneOptions options) {
    if (entries.putIfAbsent(name, new Entry(name, supplier, options)) != null) {
      throw Arguments.refused("A scene \"" + name + "\" is registered already.");
    }
  }

  /** The same registrations, with no scene made yet. */
  SceneRegistry copy() {
    SceneRegistry copy = new SceneRegistry();
    entries.values().forEach(entry -> copy.add(entry.name, entry.supplier, entry.options));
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

  void remove(String name) {
    entries.remove(name);
  }

  Entry entry(String name) {
    Entry entry = entries.get(name);
    if (entry == null) {
      throw Names.unknown("scene", name, names());
    }
    return entry;
  }

  List<String> names() {
    return List.copyOf(entries.keySet());
  }
}
