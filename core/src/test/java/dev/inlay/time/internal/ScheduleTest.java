package dev.inlay.time.internal;

import static dev.inlay.time.FramePhase.AFTER_DRAW;
import static dev.inlay.time.FramePhase.BEFORE_FRAME;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofNanos;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScheduleTest {
  private final Schedule schedule = new Schedule();
  private final List<String> log = new ArrayList<>();

  @Test
  void dueCallbacksRunByDueTimeThenByAgeInTheirOwnPhase() {
    schedule.after(ofNanos(9), BEFORE_FRAME, () -> log.add("third"));
    schedule.after(ofNanos(5), BEFORE_FRAME, () -> log.add("first"));
    schedule.after(ofNanos(5), BEFORE_FRAME, () -> log.add("second"));
    schedule.after(ofNanos(11), BEFORE_FRAME, () -> log.add("not due"));
    schedule.after(ofNanos(1), AFTER_DRAW, () -> log.add("other phase"));
    schedule.after(ofNanos(1), BEFORE_FRAME, () -> log.add("cancelled")).cancel();
    schedule.advance(10);
    schedule.run(BEFORE_FRAME);
    assertThat(log).containsExactly("first", "second", "third");
  }

  @Test
  void aCallbackThatSchedulesItselfCannotHangAFrame() {
    again();
    schedule.run(BEFORE_FRAME);
    schedule.run(BEFORE_FRAME);
    assertThat(log).hasSize(3);
  }

  private void again() {
    log.add("ran");
    schedule.after(ZERO, BEFORE_FRAME, this::again);
  }
}
