package dev.inlay.time.internal;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.time.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TimersTest {
  private final Timers timers = new Timers(() -> 0.5);
  private final List<String> log = new ArrayList<>();

  @Test
  void aTimerDoesNotDriftOverAnHourOfStepsThatDoNotDivideIt() {
    Timer timer = timers.every(ofMillis(90), () -> {});

    for (int i = 0; i < 60 * 3600; i++) {
      timers.update(1 / 60.0);
    }

    assertThat(timer.firings()).isEqualTo(40_000);
  }

  @Test
  void aLongStepFiresForEachIntervalUpToTheLimit() {
    timers.every(ofMillis(10), () -> log.add("tick")).times(3).onComplete(() -> log.add("done"));

    timers.update(1);

    assertThat(log).containsExactly("tick", "tick", "tick", "done");
  }

  @Test
  void pauseKeepsProgressAndStopZeroesIt() {
    Timer timer = timers.after(ofMillis(1000), () -> log.add("fired"));
    timers.update(0.25);

    timer.pause();
    timers.update(5);
    assertThat(timer.remaining()).isEqualTo(ofMillis(750));
    timer.stop();
    timer.resume();
    timers.update(0.9);

    assertThat(timer.remaining()).isEqualTo(ofMillis(100));
    assertThat(log).isEmpty();
  }

  @Test
  void aCancelledTimerNeitherFiresNorCompletesUntilRestarted() {
    Timer timer = timers.after(ofMillis(10), () -> log.add("fired")).onComplete(() -> log.add("."));

    timer.cancel();
    timers.update(1);
    assertThat(log).isEmpty();
    timer.restart();
    timers.update(1);

    assertThat(log).containsExactly("fired", ".");
  }

  @Test
  void aTimerThatRestartsItselfWithNoDelayFiresOnceAStep() {
    List<Timer> self = new ArrayList<>();
    self.add(
        timers.after(
            Duration.ZERO,
            () -> {
              log.add("fired");
              self.get(0).restart();
            }));

    timers.update(1);
    timers.update(1);

    assertThat(log).hasSize(2);
  }

  @Test
  void jitterLengthensEachInterval() {
    Timer timer = timers.every(ofMillis(100), () -> {}).jitter(ofMillis(200));

    timers.update(1);

    assertThat(timer.firings()).isEqualTo(5);
  }

  @Test
  void anIntervalOfZeroIsRefused() {
    assertThatThrownBy(() -> timers.every(Duration.ZERO, () -> {}))
        .hasMessageContaining("must be above 0");
  }
}
