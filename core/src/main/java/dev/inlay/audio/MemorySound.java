package dev.inlay.audio;

import dev.inlay.check.Arguments;

/** A sound whose samples are all decoded. */
final class MemorySound implements Sound {
  private final int sampleRate;
  private final int channels;
  private final short[] samples;

  MemorySound(int sampleRate, int channels, short[] samples) {
    Arguments.inRange("sample rate", sampleRate, 1, MAX_SAMPLE_RATE);
    Arguments.inRange("number of channels", channels, 1, 2);
    if (samples.length % channels != 0) {
      throw Arguments.invalid("number of samples in a stereo sound", "even", samples.length);
    }
    this.sampleRate = sampleRate;
    this.channels = channels;
    this.samples = samples;
  }

  @Override
  public int sampleRate() {
    return sampleRate;
  }

  @Override
  public int channels() {
    return channels;
  }

  @Override
  public long frameCount() {
    return samples.length / channels;
  }

  @Override
  public Reader open() {
    return new Reader() {
      private int next;

      @Override
      public int read(short[] into, int frames) {
        int count = Math.min(frames * channels, samples.length - next);
        System.arraycopy(samples, next, into, 0, count);
        next += count;
        return count / channels;
      }

      @Override
      public void seek(long frame) {
        next = (int) Math.min(frame, frameCount()) * channels;
      }
    };
  }

  @Override
  public String toString() {
    return "Sound of " + duration().toMillis() + " ms";
  }
}
