package dev.inlay.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeededRandomTest {
  @Test
  void theSequenceIsSplitMix64AsTheJdkHasIt() {
    SeededRandom ours = new SeededRandom(42);
    SplittableRandom reference = new SplittableRandom(42);

    for (int i = 0; i < 100; i++) {
      assertThat(ours.nextLong()).isEqualTo(reference.nextLong());
      assertThat(ours.nextDouble()).isEqualTo(reference.nextDouble());
    }
  }

  @Test
  void rangesAreCoveredAndNeverLeft() {
    SeededRandom random = new SeededRandom(7);

    assertThat(IntStream.range(0, 200).map(i -> random.nextInt(-2, 2))).containsOnly(-2, -1, 0, 1);
    assertThat(IntStream.range(0, 50).mapToObj(i -> random.pick(List.of("a", "b"))))
        .containsOnly("a", "b");
    assertThat(IntStream.range(0, 10_000).filter(i -> random.chance(0.25)).count())
        .isBetween(2350L, 2650L);
  }
}
