package dev.inlay.audio.internal;

import dev.inlay.audio.Sound;
import dev.inlay.check.Names;
import dev.inlay.plugin.ImportContext;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/** An MP3 file, decoded as it is read, without the silence that its encoder added at both ends. */
public final class Mp3Sound implements Sound {
  // A frame may keep this many of its bytes in the frames before it.
  private static final int RESERVOIR_BYTES = 511;

  private final String path;
  private final Mp3Frames frames;
  private final Consumer<String> onDamage;

  private Mp3Sound(String path, Mp3Frames frames, Consumer<String> onDamage) {
    this.path = path;
    this.frames = frames;
    this.onDamage = onDamage;
  }

  /**
   * The sound in a file's frames. Damage that shows now refuses the file. Damage that only shows
   * while it streams is logged once and heard as a gap, which is better than ending the game.
   */
  public static Sound read(ImportContext file, Mp3Frames frames) {
    Sound strict =
        new Mp3Sound(
            file.path(),
            frames,
            problem -> {
              throw file.error(problem);
            });
    Sound loaded = SoundFiles.streamOrDecode(file, strict);
    String path = file.path();
    AtomicBoolean logged = new AtomicBoolean();
    Consumer<String> logOnce =
        problem -> {
          if (!logged.getAndSet(true)) {
            LoggerFactory.getLogger(Mp3Sound.class).warn("{}", Names.escape(path + ": " + problem));
          }
        };
    return loaded == strict ? new Mp3Sound(path, frames, logOnce) : loaded;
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
          onDamage.accept(
              "the MP3 data is damaged %s ms in. Export it again."
                  .formatted((decodedFrame + 1L) * perFrame * 1000 / sampleRate()));
          Arrays.fill(decoded, (short) 0);
          decoder = new Mp3Decoder(frames.bytes, frames.starts[decodedFrame + 2]);
        }
      }
    }
  }
}
