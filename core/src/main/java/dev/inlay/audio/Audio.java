package dev.inlay.audio;

import java.util.List;
import java.util.Optional;

/**
 * An engine's sound. It is itself the master channel, which holds the voices of all the others. It
 * belongs to the game thread, and runs on real time whatever the game's time scale or pause.
 *
 * <p>Only the engine implements this, so it may gain methods.
 */
public interface Audio extends Channel {
  /**
   * How many voices there can be. One more stops the oldest, sparing loops and long sounds while
   * there are others.
   */
  int MAX_VOICES = 128;

  /** The channel with this name, which is made if there is none yet. */
  Channel addChannel(String name);

  /**
   * The channel with this name.
   *
   * @throws IllegalArgumentException if none was added
   */
  Channel channel(String name);

  /** The channel with this name, if one was added. */
  Optional<Channel> findChannel(String name);

  /** The added channels, in that order. */
  List<Channel> channels();

  /**
   * Plays a named sound on the channel that it was {@linkplain Channel#add added} to.
   *
   * @throws IllegalArgumentException if there is no such sound
   */
  Voice play(String soundName);

  /**
   * The sound with this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  Sound sound(String soundName);

  /** The sound with this name, if there is one. */
  Optional<Sound> findSound(String soundName);

  /** Whether everything pauses while the window is minimised, as it does by default. */
  boolean isPausedWhileHidden();

  /** False keeps the sound going while the window is minimised. */
  void setPausedWhileHidden(boolean pausedWhileHidden);

  /** Whether there is no sound card to play on. Voices then still advance and end on time. */
  boolean isSilent();
}
