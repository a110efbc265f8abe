package dev.inlay.ecs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;

/** A world's systems in running order. Changes made during an update count from the next. */
final class SystemSchedule {
  private record Ranked(EntitySystem system, int priority) {}

  private final Runnable afterEach;
  private Ranked[] ranked = {};

  SystemSchedule(Runnable afterEach) {
    this.afterEach = afterEach;
  }

  void add(EntitySystem system) {
    ranked =
        Stream.concat(Arrays.stream(ranked), Stream.of(new Ranked(system, system.priority())))
            .sorted(Comparator.comparingInt(Ranked::priority))
            .toArray(Ranked[]::new);
  }

  void remove(EntitySystem system) {
    ranked = Arrays.stream(ranked).filter(r -> r.system != system).toArray(Ranked[]::new);
  }

  void update(double dt) {
    Ranked[] running = ranked;
    for (Ranked each : running) {
      each.system.preUpdate(dt);
      afterEach.run();
    }
    for (Ranked each : running) {
      each.system.update(dt);
      afterEach.run();
    }
    for (Ranked each : running) {
      each.system.postUpdate(dt);
      afterEach.run();
    }
  }
}
