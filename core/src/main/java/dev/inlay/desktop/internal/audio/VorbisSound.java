package dev.inlay.desktop.internal.audio;

import dev.inlay.audio.Sound;
import dev.inlay.audio.internal.OggPages;
import dev.inlay.check.Names;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.ImportException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import org.lwjgl.stb.STBVorbis;
import org.lwjgl.system.MemoryUtil;

/** An Ogg Vorbis file, decoded as it is read. stb mixes surround sound down to stereo. */
final class VorbisSound implements Sound {
  private static final int CHUNK_FRAMES = 4096;

  private final String path;
  private final byte[] bytes;
  private final OggPages pages;

  VorbisSound(ImportContext file, OggPages pages) {
    path = file.path();
    bytes = file.bytes();
    this.pages = pages;
  }

  @Override
  public int sampleRate() {
    return pages.sampleRate();
  }

  @Override
  public int channels() {
    return Math.min(2, pages.channels());
  }

  @Override
  public long frameCount() {
    return pages.frameCount();
  }

  @Override
  public Reader open() {
    return new Decoder();
  }

  @Override
  public String toString() {
    return path;
  }

  /** Synchronized, so that no thread can free the native decoder while another is inside it. */
  private final class Decoder implements Reader {
    // stb reads from this for as long as it is open.
    private final ByteBuffer file = MemoryUtil.memAlloc(pages.length());
    private final ShortBuffer chunk;
    private long handle;
    private long next;

    Decoder() {
      int[] error = {0};
      handle =
          STBVorbis.stb_vorbis_open_memory(file.put(bytes, 0, pages.length()).flip(), error, null);
      if (handle == 0) {
        MemoryUtil.memFree(file);
        throw new ImportException(
            path,
            "the Vorbis headers cannot be decoded (stb error " + error[0] + "). Export it again.");
      }
      chunk = MemoryUtil.memAllocShort(CHUNK_FRAMES * channels());
    }

    @Override
    public synchronized int read(short[] samples, int frames) {
      int wanted = (int) Math.min(Math.min(frames, CHUNK_FRAMES), frameCount() - next);
      if (wanted <= 0) {
        return 0;
      }
      int count = decode(wanted);
      chunk.get(samples, 0, count * channels());
      next += count;
      return count;
    }

    @Override
    public synchronized void seek(long frame) {
      long target = Math.min(frame, frameCount());
      if (target != next && target < frameCount()) {
        boolean found =
            target == 0 ? STBVorbis.stb_vorbis_seek_start(requireOpen()) : find((int) target);
        if (!found) {
          throw new ImportException(
              path, "sample " + target + " cannot be found. Export it again.");
        }
      }
      next = target;
    }

    /** stb_vorbis_seek would skip past the end of a damaged block, and then write out of bounds. */
    private boolean find(int target) {
      if (!STBVorbis.stb_vorbis_seek_frame(requireOpen(), target)) {
        return false;
      }
      int early = target - STBVorbis.stb_vorbis_get_sample_offset(handle);
      while (early > 0) {
        int skipped = decode(Math.min(early, CHUNK_FRAMES));
        if (skipped == 0) {
          break;
        }
        early -= skipped;
      }
      return true;
    }

    private int decode(int frames) {
      chunk.clear().limit(frames * channels());
      return STBVorbis.stb_vorbis_get_samples_short_interleaved(requireOpen(), channels(), chunk);
    }

    @Override
    public synchronized void close() {
      if (handle != 0) {
        STBVorbis.stb_vorbis_close(handle);
        handle = 0;
        MemoryUtil.memFree(file);
        MemoryUtil.memFree(chunk);
      }
    }

    private long requireOpen() {
      if (handle == 0) {
        throw new IllegalStateException("The reader of " + Names.escape(path) + " is closed.");
      }
      return handle;
    }
  }
}
