package dev.inlay.audio;

import dev.inlay.event.EventSource;
import java.time.Duration;

/**
 * One playing of a sound. It starts once the frame's updates are over, so whatever is set on it
 * right away holds from its first sample. Once it has ended, nothing set on it has any effect.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Voice extends EventSource {
  /**
   * A voice has ended. The voice emits this, then its channel, then the engine's {@link Audio}.
   *
   * @param completed whether it played to its end, rather than being stopped
   */
  record Ended(Voice voice, boolean completed) {}

  /** What it plays. */
  Sound sound();

  /** Its own volume, which those of its channel and of the {@link Audio} multiply. */
  double volume();

  /** Sets the volume of this voice alone, from 0 to 1, and ends any fade. */
  void setVolume(double volume);

  /** Changes the volume evenly over a time. The fade waits while the voice does not play. */
  void fadeTo(double volume, Duration duration);

  /** Fades to silence, then stops. */
  void fadeOut(Duration duration);

  /** The speed: 2 is twice as fast and an octave higher. */
  double pitch();

  /** Sets the speed, from 0.01 to 8. */
  void setPitch(double pitch);

  /** Whether it starts over at its end. */
  boolean isLooping();

  /** Makes it start over at its end, with no gap, or lets the present round be the last. */
  void setLooping(boolean looping);

  /** How far into the sound it is. */
  Duration position();

  /** Goes to a position. Past the end, a looping voice wraps around and any other ends. */
  void seek(Duration position);

  /** Whether it has neither ended nor been paused, by itself or with its channel. */
  boolean isPlaying();

  /** Whether it was paused by itself. */
  boolean isPaused();

  /** Whether it has completed or been stopped. */
  boolean isEnded();

  /** Holds it where it is. */
  void pause();

  /** Goes on from where it was paused. */
  void resume();

  /** Ends it for good. */
  void stop();

  /** Runs a callback on the game thread when the voice ends, or at once if it has. */
  default void onEnd(Runnable callback) {
    if (isEnded()) {
      callback.run();
    } else {
      once(Ended.class, ended -> callback.run());
    }
  }
}
