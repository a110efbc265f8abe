package dev.inlay.audio.internal;

import dev.inlay.audio.Sound;
import java.util.ArrayList;
import java.util.List;

/** Plays nothing, but lets voices advance and end, so that a game which waits for one goes on. */
final class SilentDevice implements AudioDevice {
  // Sums of frame times fall just short of the round lengths that they should reach.
  private static final double SLACK_FRAMES = 0.01;

  private final List<Counter> playbacks = new ArrayList<>();

  @Override
  public Playback open(Sound sound) {
    Counter counter = new Counter(sound);
    playbacks.add(counter);
    return counter;
  }

  @Override
  public void advance(double seconds) {
    for (int i = 0; i < playbacks.size(); i++) {
      playbacks.get(i).advance(seconds);
    }
  }

  @Override
  public boolean isSilent() {
    return true;
  }

  @Override
  public void close() {
    playbacks.clear();
  }

  private final class Counter implements Playback {
    private final Sound sound;
    private double frame;
    private double pitch = 1;
    private boolean looping;
    private boolean running;

    Counter(Sound sound) {
      this.sound = sound;
    }

    void advance(double seconds) {
      if (running) {
        frame += seconds * pitch * sound.sampleRate();
      }
      if (looping && sound.frameCount() > 0) {
        frame %= sound.frameCount();
      }
    }

    @Override
    public void setGain(double gain) {}

    @Override
    public void setPitch(double pitch) {
      this.pitch = pitch;
    }

    @Override
    public void setLooping(boolean looping) {
      this.looping = looping;
    }

    @Override
    public void setRunning(boolean running) {
      this.running = running;
    }

    @Override
    public void seek(long newFrame) {
      frame = (double) newFrame;
    }

    @Override
    public long frame() {
      return Math.min(sound.frameCount(), (long) (frame + SLACK_FRAMES));
    }

    @Override
    public boolean isFinished() {
      return frame() == sound.frameCount() && (!looping || sound.frameCount() == 0);
    }

    @Override
    public void close() {
      playbacks.remove(this);
    }
  }
}
