package dev.inlay.graphics;

import dev.inlay.check.Arguments;
import dev.inlay.ecs.Entity;
import dev.inlay.graphics.internal.scene.Timeline;
import dev.inlay.time.internal.Seconds;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where one entity is in the animation that it shows. It moves with the scene's steps, on screen or
 * not, and carries left-over time into the next frame, so it never drifts. Showing another graphic
 * starts it afresh; only its speed stays.
 */
public final class Playhead {
  private final Graphics graphics;
  private @Nullable Animation animation;
  private double speed = 1;
  private double time;
  private double previousTime;
  private double intoFrame;
  private int frame;
  private int passes;

  /** Counts jumps, so that a step stops when a handler has sent the playhead elsewhere. */
  private int jumps;

  private boolean reversed;
  private boolean returning;
  private boolean paused;
  private boolean finished;
  private boolean announced;

  Playhead(Graphics graphics) {
    this.graphics = graphics;
  }

  /** The number of the frame that shows, from 0; also 0 where the graphic is no animation. */
  public int frame() {
    return frame;
  }

  /** Whether the animation has {@linkplain Animation.Ended ended}. */
  public boolean isEnded() {
    return finished;
  }

  /** The speed, which is 1 by default. */
  public double speed() {
    return speed;
  }

  /** Sets the speed: 2 plays twice as fast. To play backward, see {@link #setReversed}. */
  public void setSpeed(double speed) {
    this.speed = Arguments.notNegative("animation's speed", speed);
  }

  /** Whether it plays backward. */
  public boolean isReversed() {
    return reversed;
  }

  /**
   * Plays backward, or forward again, from the present frame. An animation that had ended plays
   * back the way it came, and one that has not begun starts from its other end.
   */
  public void setReversed(boolean backward) {
    if (reversed != backward) {
      reversed = backward;
      if (animation != null && !announced && time == 0 && frame == startFrame(!backward)) {
        jump(startFrame(backward));
      } else if (finished) {
        passes = 0;
        jump(frame);
      }
    }
  }

  /** Whether it is paused. */
  public boolean isPaused() {
    return paused;
  }

  /** Holds the present frame. */
  public void pause() {
    paused = true;
  }

  /** Goes on from where it was paused. */
  public void resume() {
    paused = false;
  }

  /** Plays again from the start, which is the last frame if reversed. */
  public void restart() {
    time = 0;
    previousTime = 0;
    passes = 0;
    returning = false;
    paused = false;
    jump(startFrame(reversed));
  }

  /** Jumps to the start of a frame. An animation that had ended plays on from there. */
  public void goTo(int number) {
    int size = animation == null ? 1 : animation.size();
    Arguments.inRange("frame number", number, 0, size - 1);
    passes = finished ? 0 : passes;
    jump(number);
  }

  /** This playhead as its world steps it. */
  Timeline timeline() {
    return new Timeline() {
      @Override
      public void advance(double dt, boolean worldPaused) {
        previousTime = time;
        if (!paused && !(worldPaused && owner().isPaused())) {
          play(dt);
        }
      }

      @Override
      public double timeAt(double fraction) {
        return time + (previousTime - time) * (1 - fraction);
      }
    };
  }

  /** The frame's graphic, or nothing once an animation has ended so. */
  @Nullable Graphic shown(Animation playing) {
    return finished && playing.strategy() == Animation.Strategy.END ? null : playing.graphic(frame);
  }

  void start(@Nullable Graphic graphic) {
    animation = graphic instanceof Animation next ? next : null;
    reversed = false;
    restart();
  }

  /** Takes a reloaded graphic without losing its place. */
  void swap(@Nullable Graphic graphic) {
    animation = graphic instanceof Animation next ? next : null;
    frame = animation == null ? 0 : Math.min(frame, animation.size() - 1);
    jumps++;
  }

  private Entity owner() {
    return Objects.requireNonNull(graphics.drawable.owner());
  }

  private void play(double dt) {
    time += reversed ? -dt * speed : dt * speed;
    Animation playing = animation;
    if (playing == null || finished) {
      return;
    }
    intoFrame += dt * speed;
    if (!announced || intoFrame + Seconds.SLACK >= playing.seconds(frame)) {
      catchUp(playing, owner());
    }
  }

  /** Shows, and announces, each frame that has become due. */
  private void catchUp(Animation playing, Entity owner) {
    int jumpsBefore = jumps;
    if (!announced) {
      announce(playing, owner);
    }
    while (jumps == jumpsBefore
        && !paused
        && !finished
        && intoFrame + Seconds.SLACK >= playing.seconds(frame)) {
      intoFrame -= playing.seconds(frame);
      step(playing, owner);
    }
  }

  private void step(Animation playing, Entity owner) {
    int direction = reversed == returning ? 1 : -1;
    boolean passOver = frame + direction < 0 || frame + direction >= playing.size();
    if (passOver && ++passes >= playing.passes() && playing.passes() > 0) {
      finished = true;
      graphics.refresh();
      if (owner.hasHandlers(Animation.Ended.class)) {
        owner.emit(new Animation.Ended(playing));
      }
      return;
    }
    if (!passOver) {
      frame += direction;
    } else if (playing.strategy() == Animation.Strategy.PING_PONG && playing.size() > 1) {
      returning = !returning;
      frame -= direction;
    } else {
      frame = startFrame(direction < 0);
    }
    graphics.refresh();
    int jumpsBefore = jumps;
    if (passOver && owner.hasHandlers(Animation.Looped.class)) {
      owner.emit(new Animation.Looped(playing));
    }
    if (jumps == jumpsBefore) {
      announce(playing, owner);
    }
  }

  private void announce(Animation playing, Entity owner) {
    announced = true;
    if (owner.hasHandlers(Animation.FrameShown.class)) {
      owner.emit(new Animation.FrameShown(playing, frame));
    }
  }

  private int startFrame(boolean backward) {
    return backward && animation != null ? animation.size() - 1 : 0;
  }

  private void jump(int number) {
    jumps++;
    frame = number;
    intoFrame = 0;
    finished = false;
    announced = false;
    graphics.refresh();
  }
}
