package dev.inlay.samples.platformer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Scene;
import dev.inlay.input.Key;
import dev.inlay.testing.TestGame;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class EnduranceTest {
  private static final Duration BEAT = Duration.ofMillis(200);
  private static final Map<Key, Double> CHANCE_OF_BEING_HELD =
      new TreeMap<>(Map.of(Key.RIGHT, 0.85, Key.LEFT, 0.15, Key.SPACE, 0.5, Key.DOWN, 0.1));

  private final Random random = new Random(10);

  @Test
  void tenMinutesOfRandomInputLeaveTheHeapFlat() {
    try (TestGame game = TestGame.of(Platformer.game())) {
      List<String> visits = new ArrayList<>();
      game.engine().on(Scene.Created.class, created -> visits.add(created.scene().name()));

      long warm = heapAfter(game, Duration.ofMinutes(2));
      long late = heapAfter(game, Duration.ofMinutes(8));

      assertThat(visits).filteredOn("hills"::equals).hasSizeGreaterThan(10);
      assertThat(late - warm).as("bytes gained in eight minutes").isLessThan(1 << 20);
    }
  }

  /** Both measures are taken on the title screen, so that the same files are loaded. */
  private long heapAfter(TestGame game, Duration play) {
    for (long beat = 0; beat < play.dividedBy(BEAT); beat++) {
      CHANCE_OF_BEING_HELD.forEach(
          (key, chance) -> {
            if (random.nextDouble() < chance) {
              game.hold(key);
            } else {
              game.release(key);
            }
          });
      game.advance(BEAT);
    }
    CHANCE_OF_BEING_HELD.keySet().forEach(game::release);
    game.engine().goTo("title");
    new Runner(game).arriveAt("title");
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
