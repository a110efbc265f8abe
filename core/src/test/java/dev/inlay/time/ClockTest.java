package dev.inlay.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClockTest {
  private final List<Long> frames = new ArrayList<>();
  private long now;

  @Test
  void aCappedClockMakesUpForOversleeping() {
    Clock clock = new StandardClock(1000, () -> now, nanos -> now += nanos + 70);
    clock.start(frames::add);

    for (int i = 0; i < 3; i++) {
      clock.tick();
    }

    assertThat(frames).containsExactly(1070L, 1000L, 1000L);
  }

  @Test
  void aStallIsNotFollowedByABurstOfFrames() {
    Clock clock = new StandardClock(1000, () -> now, nanos -> now += nanos);
    clock.start(frames::add);
    now += 50_000;

    clock.tick();
    clock.tick();

    assertThat(frames).containsExactly(50_000L, 1000L);
  }

  @Test
  void aTestClockMovesOnlyWhenStepped() {
    TestClock clock = new TestClock(Duration.ofNanos(10));
    clock.start(frames::add);

    clock.tick();
    clock.step(2);
    clock.step(Duration.ofNanos(7));
    clock.stop();
    clock.step();

    assertThat(frames).containsExactly(10L, 10L, 7L);
  }

  @Test
  void aStepFromAnotherThreadRunsOnTheGameThread() throws InterruptedException {
    TestClock clock = new TestClock();
    List<Thread> threads = new ArrayList<>();
    clock.start(nanos -> threads.add(Thread.currentThread()));
    Thread other = new Thread(clock::step);

    other.start();
    other.join();
    clock.tick();

    assertThat(threads).containsExactly(Thread.currentThread());
  }
}
