package dev.inlay.audio;

import dev.inlay.event.EventSource;
import java.time.Duration;
import java.util.List;

/**
 * A group of voices with one volume, mute and pause, such as the music or the effects.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Channel extends EventSource {
  /** The channel's name. */
  String name();

  /**
   * Plays a sound once, on top of any voices that play it already. If {@link #pause(Sound)} holds
   * voices of it, they go on instead, and the newest is returned.
   */
  Voice play(Sound sound);

  /** Plays a sound at a volume from 0 to 1, which other voices of it do not share. */
  default Voice play(Sound sound, double volume) {
    Voice voice = play(sound);
    voice.setVolume(volume);
    return voice;
  }

  /** Plays a sound again and again until it is stopped or unloaded. */
  default Voice loop(Sound sound) {
    Voice voice = play(sound);
    voice.setLooping(true);
    return voice;
  }

  /** Plays a sound after a delay, which waits while the voice is paused. */
  Voice playAfter(Sound sound, Duration delay);

  /** Gives a sound a name, under which {@link Audio#play(String)} plays it on this channel. */
  void add(String soundName, Sound sound);

  /** The voices that have not ended, oldest first. */
  List<Voice> voices();

  /** Whether any voice {@linkplain Voice#isPlaying plays} this sound. */
  default boolean isPlaying(Sound sound) {
    return voices().stream().anyMatch(voice -> voice.sound() == sound && voice.isPlaying());
  }

  /** The volume that multiplies each voice's own. */
  double volume();

  /** Sets the volume, from 0 to 1, also for the voices that are playing. */
  void setVolume(double volume);

  /** Whether it is muted. */
  boolean isMuted();

  /** Silences the channel, or ends that. Its voices go on, and its volume is kept. */
  void setMuted(boolean muted);

  /** Whether the channel itself is paused. */
  boolean isPaused();

  /** Holds all voices, also those started later, until {@link #resume}. */
  void pause();

  /** Pauses the voices of one sound, until it is played again. */
  void pause(Sound sound);

  /** Ends the channel's pause. Voices that were paused by themselves stay so. */
  void resume();

  /** Ends all voices. */
  default void stop() {
    voices().forEach(Voice::stop);
  }

  /** Ends the voices of one sound. */
  default void stop(Sound sound) {
    voices().stream().filter(voice -> voice.sound() == sound).forEach(Voice::stop);
  }
}
