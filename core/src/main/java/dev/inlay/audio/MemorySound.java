package dev.inlay.audio;

/** A sound whose samples are all decoded. */
final class MemorySound implements Sound {
  private final int sampleRate;
  private final int channels;
  private final short[] samples;

  MemorySound(int sampleRate, int channels, short[] samples) {
    if (sampleRate < 1 || sampleRate > MAX_SAMPLE_RATE) {
      throw new IllegalArgumentException(
          "A sample rate runs from 1 to " + MAX_SAMPLE_RATE + ", but is " + sampleRate + ".");
    }
    if (channels != 1 && channels != 2) {
      throw new IllegalArgumentException("A sound has 1 or 2 channels, not " + channels + ".");
    }
    if (samples.length % channels != 0) {
      throw new IllegalArgumentException(
          "A stereo sound needs an even number of samples, but has " + samples.length + ".");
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
