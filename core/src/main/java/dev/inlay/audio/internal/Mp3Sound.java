package dev.inlay.audio.internal;

import dev.inlay.audio.Sound;
import dev.inlay.plugin.ImportException;

/** An MP3 file, decoded as it is read, without the silence that its encoder added at both ends. */
public final class Mp3Sound implements Sound {
  // A frame may keep this many of its bytes in the frames before it.
  private static final int RESERVOIR_BYTES = 511;

  private final String path;
  private final Mp3Frames frames;

  /** The sound in these frames of the file at this path. */
  public Mp3Sound(String path, Mp3Frames frames) {
    this.path = path;
    this.frames = frames;
  }

  @Override
  public int sampleRate() {
    return frames.header.sampleRate();
  }

  @Override
  public int channels() {
    return frames.header.channels();
  }

  @Override
  public long frameCount() {
    return frames.length;
  }

  @Override
  public Reader open() {
    return new Pass();
  }

  @Override
  public String toString() {
    return path;
  }

  private final class Pass implements Reader {
    private final int perFrame = frames.header.samples();
    private final short[] decoded = new short[perFrame * channels()];
    private Mp3Decoder decoder = new Mp3Decoder(frames.bytes, 0);
    private int decodedFrame = -1;
    private long next;

    @Override
    public int read(short[] samples, int wanted) {
      if (next >= frameCount()) {
        return 0;
      }
      decodeUpTo((int) ((next + frames.lead) / perFrame));
      int from = (int) ((next + frames.lead) % perFrame);
      int count = (int) Math.min(Math.min(wanted, perFrame - from), frameCount() - next);
      System.arraycopy(decoded, from * channels(), samples, 0, count * channels());
      next += count;
      return count;
    }

    @Override
    public void seek(long frame) {
      next = frame;
    }

    private void decodeUpTo(int frame) {
      // The filters need the two frames before, and those need their reservoir.
      int start = Math.max(0, frame - 2);
      for (int reservoir = 0; start > 0 && reservoir < RESERVOIR_BYTES; start--) {
        reservoir +=
            frames.starts[start] - frames.starts[start - 1] - frames.header.preambleBytes() - 2;
      }
      if (frame < decodedFrame || start > decodedFrame + 1) {
        decoder = new Mp3Decoder(frames.bytes, frames.starts[start]);
        decodedFrame = start - 1;
      }
      for (; decodedFrame < frame; decodedFrame++) {
        if (!decoder.decodeNext(decoded)) {
          throw new ImportException(
              path,
              "the MP3 data is damaged %s ms in. Export it again."
                  .formatted((decodedFrame + 1L) * perFrame * 1000 / sampleRate()));
        }
      }
    }
  }
}
