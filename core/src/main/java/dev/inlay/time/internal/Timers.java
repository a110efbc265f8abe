package dev.inlay.time.internal;

import dev.inlay.check.Arguments;
import dev.inlay.time.Timer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** The timers of one scene or actor. */
public final class Timers {
  private final List<Countdown> timers = new ArrayList<>();
  private final DoubleSupplier random;
  private final BooleanSupplier ownerLives;

  /** Timers whose jitter comes from {@code random}, which gives numbers from 0 to 1. */
  public Timers(DoubleSupplier random) {
    this(random, () -> true);
  }

  /** Timers that hold their fire from the moment that their owner dies. */
  public Timers(DoubleSupplier random, BooleanSupplier ownerLives) {
    this.random = random;
    this.ownerLives = ownerLives;
  }

  /** Starts a timer that fires once. */
  public Timer after(Duration delay, Runnable callback) {
    return new Countdown(Seconds.of(delay, "timer's delay"), callback).times(1).listed();
  }

  /** Starts a timer that repeats. */
  public Timer every(Duration interval, Runnable callback) {
    Arguments.positive("timer's interval", interval);
    return new Countdown(Seconds.of(interval, "timer's interval"), callback).listed();
  }

  /** Advances them all. One that a callback starts waits for the next update. */
  public void update(double dt) {
    int count = timers.size();
    for (int i = 0; i < count; i++) {
      timers.get(i).advance(dt);
    }
    timers.removeIf(Countdown::unlistIfEnded);
  }

  /** Cancels them all. */
  public void cancelAll() {
    timers.forEach(Countdown::cancel);
  }

  private final class Countdown implements Timer {
    private final double interval;
    private final Runnable callback;
    private Runnable completion = () -> {};
    private int limit = Integer.MAX_VALUE;
    private double jitter;
    private double extra = Double.NaN;
    private double elapsed;
    private int firings;
    private boolean paused;
    private boolean ended;
    private boolean inList;
    private boolean rewound;

    Countdown(double interval, Runnable callback) {
      this.interval = interval;
      this.callback = callback;
    }

    Countdown listed() {
      if (!inList) {
        inList = true;
        timers.add(this);
      }
      return this;
    }

    boolean unlistIfEnded() {
      inList = !ended;
      return ended;
    }

    void advance(double dt) {
      if (!isRunning()) {
        return;
      }
      elapsed += dt;
      rewound = false;
      while (isRunning()
          && !rewound
          && elapsed + Seconds.SLACK >= period()
          && ownerLives.getAsBoolean()) {
        elapsed -= period();
        extra = Double.NaN;
        boolean last = ++firings >= limit;
        ended = last;
        callback.run();
        if (last && !rewound) {
          completion.run();
        }
      }
    }

    private double period() {
      if (jitter == 0) {
        return interval;
      }
      if (Double.isNaN(extra)) {
        extra = jitter * random.getAsDouble();
      }
      return interval + extra;
    }

    @Override
    public Countdown times(int count) {
      Arguments.atLeast("number of times that a timer fires", count, 1);
      limit = count;
      return this;
    }

    @Override
    public Timer jitter(Duration most) {
      jitter = Seconds.of(most, "timer's jitter");
      return this;
    }

    @Override
    public Timer onComplete(Runnable newCompletion) {
      completion = newCompletion;
      return this;
    }

    @Override
    public void pause() {
      paused = true;
    }

    @Override
    public void resume() {
      paused = false;
    }

    @Override
    public void stop() {
      paused = true;
      rewound = true;
      elapsed = 0;
      firings = 0;
    }

    @Override
    public void restart() {
      stop();
      paused = false;
      ended = false;
      listed();
    }

    @Override
    public void cancel() {
      ended = true;
    }

    @Override
    public boolean isRunning() {
      return !paused && !ended;
    }

    @Override
    public int firings() {
      return firings;
    }

    @Override
    public Duration remaining() {
      return Duration.ofNanos(ended ? 0 : Math.max(0, Math.round((period() - elapsed) * 1e9)));
    }
  }
}
