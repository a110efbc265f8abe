package dev.inlay.audio.internal;

import dev.inlay.audio.Sound;

/** Where sound goes. */
public interface AudioDevice extends AutoCloseable {
  /** A sound on its way out. It starts paused at frame 0, with gain and pitch 1. */
  interface Playback {
    /** Sets the factor on the samples. */
    void setGain(double gain);

    /** Sets the speed. */
    void setPitch(double pitch);

    /** Makes it start over at its end, or not. */
    void setLooping(boolean looping);

    /** Plays or pauses. */
    void setRunning(boolean running);

    /** Goes to a frame, from 0 to the sound's count. */
    void seek(long frame);

    /** The frame that is being heard. */
    long frame();

    /** Whether it has played to its end. It throws if the sound could not be decoded. */
    boolean isFinished();

    /** Silences it and frees what it holds. */
    void close();
  }

  /** A device that only keeps time. */
  static AudioDevice silent() {
    return new SilentDevice();
  }

  /** Prepares to play a sound. */
  Playback open(Sound sound);

  /** Lets time pass, on a device that has no clock of its own. */
  void advance(double seconds);

  /** Whether nothing comes out. */
  boolean isSilent();

  /** Closes the device with all its playbacks. This is safe more than once. */
  @Override
  void close();
}
