package dev.inlay.time.internal;

import dev.inlay.event.Subscription;
import dev.inlay.time.FramePhase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** One-shot callbacks that wait for a time and a phase of the frame. */
public final class Schedule {
  private record Entry(long due, long serial, Runnable callback) {}

  private final List<PriorityQueue<Entry>> byPhase = new ArrayList<>();
  private long now;
  private long serial;

  /** An empty schedule at time zero. */
  public Schedule() {
    for (int i = FramePhase.values().length; i > 0; i--) {
      byPhase.add(
          new PriorityQueue<>(
              Comparator.comparingLong(Entry::due).thenComparingLong(Entry::serial)));
    }
  }

  /** Adds a callback. */
  public Subscription after(Duration delay, FramePhase phase, Runnable callback) {
    long nanos = Math.round(Math.min(Seconds.of(delay, "delay") * 1e9, Long.MAX_VALUE / 2.0));
    Entry entry = new Entry(now + nanos, serial++, callback);
    PriorityQueue<Entry> queue = byPhase.get(phase.ordinal());
    queue.add(entry);
    return () -> queue.remove(entry);
  }

  /** Returns a step that puts the waiting callbacks back as they are now. */
  public Runnable checkpoint() {
    List<List<Entry>> saved = byPhase.stream().<List<Entry>>map(List::copyOf).toList();
    return () -> {
      for (int phase = 0; phase < saved.size(); phase++) {
        byPhase.get(phase).clear();
        byPhase.get(phase).addAll(saved.get(phase));
      }
    };
  }

  /** Moves time on. */
  public void advance(long nanos) {
    now += nanos;
  }

  /** Runs this phase's due callbacks by due time, then by age. Those they add wait their turn. */
  public void run(FramePhase phase) {
    PriorityQueue<Entry> queue = byPhase.get(phase.ordinal());
    long firstNew = serial;
    for (Entry next; (next = queue.peek()) != null && next.due <= now && next.serial < firstNew; ) {
      queue.remove().callback.run();
    }
  }
}
