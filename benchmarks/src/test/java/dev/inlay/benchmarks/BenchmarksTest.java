package dev.inlay.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BenchmarksTest {
  @Test
  void outcomesDifferByTheShareThatIsNotTheSame() {
    assertThat(Benchmarks.difference(new float[] {9, 32}, new float[] {10, 30})).isEqualTo(0.075);
  }

  @Test
  void twoBlankPicturesProveNothing() {
    assertThat(Benchmarks.difference(new float[3], new float[3])).isInfinite();
  }
}
