package dev.inlay.audio;

import java.time.Duration;

/**
 * Immutable audio, which any number of voices and engines can play at once. Load one from a file or
 * make one with {@link #of}. An importer for another format may also implement this, to stream.
 *
 * <p>A <em>frame</em> is one 16-bit sample for each channel, the left one first.
 */
public interface Sound {
  /** The highest sample rate that a sound can have. */
  int MAX_SAMPLE_RATE = 768_000;

  /** One pass through a sound. It is used by one thread at a time, often not the game's. */
  interface Reader extends AutoCloseable {
    /**
     * Reads up to this many frames into the start of the array.
     *
     * @return how many it read, which is 0 only at the end
     */
    int read(short[] samples, int frames);

    /** Goes to a frame, from 0 to the sound's count. */
    void seek(long frame);

    /** Frees whatever the reader holds. */
    @Override
    default void close() {}
  }

  /**
   * A sound from a copy of these samples.
   *
   * @param channels 1, or 2 with the samples interleaved
   */
  static Sound of(int sampleRate, int channels, short[] samples) {
    return new MemorySound(sampleRate, channels, samples.clone());
  }

  /** Frames a second. */
  int sampleRate();

  /** 1 for mono or 2 for stereo. */
  int channels();

  /** How many frames there are. */
  long frameCount();

  /** Starts a pass at the first frame. */
  Reader open();

  /** How long the sound lasts at a pitch of 1. */
  default Duration duration() {
    return Duration.ofSeconds(frameCount()).dividedBy(sampleRate());
  }
}
