package dev.inlay.tilemap.internal.spawn;

import dev.inlay.level.Tile;
import dev.inlay.tilemap.MapObject;
import dev.inlay.tilemap.Spawners;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The contents of a {@link Spawners}. */
public final class SpawnRules {
  /** A spawner, and the objects that it is for. */
  public record Rule(Predicate<? super MapObject> test, Spawners.Spawner spawner) {}

  /** From the highest rank to the lowest. */
  public final List<Rule> rules = new ArrayList<>();

  /** The tests that make objects of painted cells. */
  public final List<Predicate<? super Tile>> tileTests = new ArrayList<>();

  /** The callbacks for tiles that have attributes of their own. */
  public final List<Consumer<? super MapObject>> observers = new ArrayList<>();

  /** Adds all of another set, after these. */
  public void include(SpawnRules other) {
    rules.addAll(other.rules);
    tileTests.addAll(other.tileTests);
    other.observers.stream()
        .filter(each -> !observers.contains(each))
        .toList()
        .forEach(observers::add);
  }

  /** Whether some rule of the other set is missing from this one. */
  boolean lacksAnyOf(SpawnRules other) {
    return !rules.containsAll(other.rules) || !observers.containsAll(other.observers);
  }

  Spawners.@Nullable Spawner find(PlacedObject object) {
    for (Rule rule : rules) {
      if (rule.test().test(object.handle)) {
        return rule.spawner();
      }
    }
    return null;
  }

  boolean hasTileRules() {
    return !tileTests.isEmpty();
  }

  boolean wantsCellsOf(Tile tile) {
    return tileTests.stream().anyMatch(test -> test.test(tile));
  }
}
