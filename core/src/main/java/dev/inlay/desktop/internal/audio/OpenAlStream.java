package dev.inlay.desktop.internal.audio;

import dev.inlay.audio.Sound;
import dev.inlay.audio.internal.AudioDevice;
import java.nio.ShortBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.AL11;
import org.lwjgl.openal.SOFTDirectChannels;
import org.lwjgl.openal.SOFTDirectChannelsRemix;
import org.lwjgl.system.MemoryUtil;

/**
 * One OpenAL source, kept supplied from a sound through a ring of buffers. Every sound plays this
 * way, however short, so OpenAL holds nothing of a sound that is not playing.
 */
final class OpenAlStream implements AudioDevice.Playback {
  private static final int BUFFERS = 16;
  private static final int BUFFER_FRAMES = 2048;

  // The game thread decodes just enough to start, and leaves the rest to the feeder.
  private static final int BUFFERS_AT_START = 2;

  private final OpenAlContext context;
  private final List<OpenAlStream> fed;
  private final long frameCount;
  private final int sampleRate;
  private final int channels;
  private final Sound.Reader reader;
  private final int source;
  private final int[] buffers = new int[BUFFERS];
  private final int[] framesIn = new int[BUFFERS];
  private final short[] decoded = new short[BUFFER_FRAMES * 2];
  private final ShortBuffer staging;

  // For the calls that take a pointer, whose handier forms make garbage.
  private final int[] one = {0};
  private final NativeInt answer = new NativeInt();
  private int oldest;
  private int queued;

  // Both count on through the rounds of a loop: the first frame that is queued, and the next to be.
  private long queueStart;
  private long queueEnd;
  private boolean looping;
  private boolean exhausted;
  private boolean closed;
  private volatile boolean running;
  private volatile boolean finished;
  private volatile @Nullable RuntimeException failure;

  /** Joins the list of streams that get fed, until it is closed. */
  OpenAlStream(OpenAlContext context, Sound sound, List<OpenAlStream> fed) {
    this.context = context;
    this.fed = fed;
    frameCount = sound.frameCount();
    sampleRate = sound.sampleRate();
    channels = sound.channels();
    reader = sound.open();
    context.enter();
    source = AL10.alGenSources();
    AL10.alGenBuffers(buffers);
    // Left to left and right to right, rather than through two speakers in a simulated room.
    AL10.alSourcei(
        source,
        SOFTDirectChannels.AL_DIRECT_CHANNELS_SOFT,
        SOFTDirectChannelsRemix.AL_REMIX_UNMATCHED_SOFT);
    try {
      check();
    } catch (IllegalStateException e) {
      reader.close();
      throw e;
    } finally {
      context.leave();
    }
    staging = MemoryUtil.memAllocShort(BUFFER_FRAMES * 2);
    fed.add(this);
  }

  @Override
  public void setGain(double gain) {
    set(AL10.AL_GAIN, gain);
  }

  @Override
  public void setPitch(double pitch) {
    set(AL10.AL_PITCH, pitch);
  }

  // OpenAL is thread-safe, so a fade need not wait here for the feeder to finish decoding.
  private void set(int property, double value) {
    context.enter();
    AL10.alSourcef(source, property, (float) value);
    context.leave();
  }

  @Override
  public synchronized void setLooping(boolean newLooping) {
    if (newLooping != looping) {
      long frame = frame();
      boolean nextRoundQueued =
          queueEnd - queueStart > frameCount - queueStart % Math.max(1, frameCount);
      looping = newLooping;
      exhausted = false;
      if (finished || (!looping && nextRoundQueued)) {
        seek(looping && frame == frameCount ? 0 : frame);
      }
    }
  }

  @Override
  public void setRunning(boolean newRunning) {
    if (newRunning != running) {
      synchronized (this) {
        running = newRunning;
        if (running) {
          supply(BUFFERS_AT_START);
        } else {
          context.enter();
          AL10.alSourcePause(source);
          context.leave();
        }
      }
    }
  }

  @Override
  public synchronized void seek(long frame) {
    context.enter();
    AL10.alSourceRewind(source);
    AL10.alSourcei(source, AL10.AL_BUFFER, 0);
    context.leave();
    queued = 0;
    queueStart = frame;
    queueEnd = frame;
    exhausted = false;
    finished = false;
    reader.seek(frame);
    supply(BUFFERS_AT_START);
  }

  @Override
  public synchronized long frame() {
    context.enter();
    // The offset is read first, since it jumps back to 0 when the source runs out.
    long frame = queueStart + get(AL11.AL_SAMPLE_OFFSET);
    boolean ranOut = state() == AL10.AL_STOPPED;
    context.leave();
    return finished
        ? frameCount
        : (ranOut ? Math.max(queueStart, queueEnd - 1) : frame) % Math.max(1, frameCount);
  }

  @Override
  public boolean isFinished() {
    RuntimeException thrown = failure;
    if (thrown != null) {
      failure = null;
      throw thrown;
    }
    return finished;
  }

  /** Tops the queue up. A failure is kept for the game thread, and ends the stream. */
  void feed() {
    // A buffer at a time, so that the game thread never waits long for the lock.
    boolean hungry = true;
    for (int i = 0; hungry && i < BUFFERS; i++) {
      synchronized (this) {
        try {
          supply(queued + 1);
        } catch (RuntimeException e) {
          failure = e;
          finished = true;
        }
        hungry = running && !finished && !exhausted && queued < BUFFERS;
      }
    }
  }

  private void supply(int wanted) {
    if (closed || finished || !running) {
      return;
    }
    context.enter();
    try {
      // Read before unqueueing: to a source that has stopped, even new buffers count as played.
      int state = state();
      for (int played = get(AL10.AL_BUFFERS_PROCESSED); played > 0; played--) {
        AL10.alSourceUnqueueBuffers(source, one);
        queueStart += framesIn[oldest];
        oldest = (oldest + 1) % BUFFERS;
        queued--;
      }
      if (state == AL10.AL_PLAYING && state() != AL10.AL_PLAYING) {
        return;
      }
      if (state == AL10.AL_STOPPED) {
        AL10.alSourceRewind(source);
      }
      while (queued < Math.min(wanted, BUFFERS) && !exhausted) {
        queueNext();
      }
      if (queued == 0) {
        finished = true;
      } else if (state != AL10.AL_PLAYING) {
        AL10.alSourcePlay(source);
      }
      check();
    } finally {
      context.leave();
    }
  }

  private void queueNext() {
    staging.clear();
    boolean rewound = false;
    while (staging.hasRemaining() && !exhausted) {
      int frames = reader.read(decoded, staging.remaining() / 2);
      stage(frames);
      // Nothing after a rewind means an empty sound, which must not loop for ever.
      exhausted = frames == 0 && (!looping || rewound);
      rewound = frames == 0;
      if (rewound && !exhausted) {
        reader.seek(0);
      }
    }
    if (staging.flip().hasRemaining()) {
      int slot = (oldest + queued++) % BUFFERS;
      framesIn[slot] = staging.remaining() / 2;
      queueEnd += framesIn[slot];
      AL10.alBufferData(buffers[slot], AL10.AL_FORMAT_STEREO16, staging, sampleRate);
      one[0] = buffers[slot];
      AL10.alSourceQueueBuffers(source, one);
    }
  }

  // OpenAL would place a mono sound in space, and play it quieter than the same one in stereo.
  private void stage(int frames) {
    if (channels == 2) {
      staging.put(decoded, 0, frames * 2);
    } else {
      for (int i = 0; i < frames; i++) {
        staging.put(decoded[i]).put(decoded[i]);
      }
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      finished = true;
      fed.remove(this);
      context.enter();
      AL10.alDeleteSources(source);
      AL10.alDeleteBuffers(buffers);
      context.leave();
      MemoryUtil.memFree(staging);
      reader.close();
    }
  }

  private int state() {
    return get(AL10.AL_SOURCE_STATE);
  }

  private int get(int property) {
    AL10.nalGetSourcei(source, property, answer.address);
    return answer.get();
  }

  private static void check() {
    int error = AL10.alGetError();
    if (error != AL10.AL_NO_ERROR) {
      throw new IllegalStateException("OpenAL failed: " + AL10.alGetString(error));
    }
  }
}
