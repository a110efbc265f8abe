package dev.inlay.desktop.internal.audio;

import dev.inlay.audio.Sound;
import dev.inlay.audio.internal.AudioDevice;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.lwjgl.openal.SOFTLoopback;

/** Mixes with OpenAL as for a sound card, but into memory and only as time is advanced. */
public final class LoopbackDevice implements AudioDevice {
  /** The mix's frames a second. */
  public static final int SAMPLE_RATE = 44_100;

  private static final int BLOCK_FRAMES = 512;

  private final OpenAlContext context = OpenAlContext.loopback(SAMPLE_RATE);
  private final List<OpenAlStream> streams = new CopyOnWriteArrayList<>();
  private final float[] block = new float[BLOCK_FRAMES * 2];
  private float[] mix = {};
  private int mixed;
  private double framesOwed;
  private boolean closed;

  /** A device that has mixed nothing yet. */
  public LoopbackDevice() {}

  /** What was mixed since the last call: left and right in turn, from -1 to 1. */
  public float[] takeMix() {
    float[] taken = Arrays.copyOf(mix, mixed);
    mixed = 0;
    return taken;
  }

  @Override
  public Playback open(Sound sound) {
    return new OpenAlStream(context, sound, streams);
  }

  @Override
  public void advance(double seconds) {
    framesOwed += seconds * SAMPLE_RATE;
    while (!closed && framesOwed >= 0.5) {
      int frames = (int) Math.min(BLOCK_FRAMES, Math.round(framesOwed));
      streams.forEach(OpenAlStream::feed);
      SOFTLoopback.alcRenderSamplesSOFT(context.device, block, frames);
      if (mixed + block.length > mix.length) {
        mix = Arrays.copyOf(mix, 2 * mix.length + block.length);
      }
      System.arraycopy(block, 0, mix, mixed, frames * 2);
      mixed += frames * 2;
      framesOwed -= frames;
    }
    streams.forEach(OpenAlStream::feed);
  }

  @Override
  public boolean isSilent() {
    return false;
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      streams.forEach(OpenAlStream::close);
      context.destroy();
    }
  }
}
