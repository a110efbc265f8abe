package dev.inlay.audio.internal;

import dev.inlay.audio.Sound;
import dev.inlay.audio.Voice;
import dev.inlay.audio.internal.AudioDevice.Playback;
import dev.inlay.check.Arguments;
import dev.inlay.event.Emitter;
import dev.inlay.time.internal.Seconds;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A voice's settings, which it passes to the device once it has started. */
final class MixerVoice implements Voice {
  private static final double LOWEST_PITCH = 0.01;
  private static final double HIGHEST_PITCH = 8;

  final MixerChannel channel;

  /** Paused along with its sound, so that playing that sound resumes it. */
  boolean awaitsPlay;

  private final Emitter events = new Emitter();
  private final Mixer mixer;
  private Sound sound;
  private @Nullable Playback playback;
  private long restingFrame;
  private double delay;
  private double volume = 1;
  private double pitch = 1;
  private double fadeTarget;
  private double fadeSecondsLeft;
  private boolean stopsAfterFade;
  private boolean looping;
  private boolean paused;
  private boolean ended;
  private boolean unloaded;

  // The time that the first update reports passed before the voice was asked for.
  private boolean sawUpdate;

  MixerVoice(MixerChannel channel, Sound sound, double delay) {
    this.channel = channel;
    this.sound = sound;
    this.delay = delay;
    mixer = channel.mixer();
  }

  void advance(double seconds) {
    if (playback != null && playback.isFinished()) {
      end(true);
    } else if (sawUpdate && isRunning()) {
      delay -= seconds;
      if (playback != null && fadeSecondsLeft > 0) {
        fade(seconds);
      }
    }
    stopIfEndless();
  }

  /** Lets the voice finish if it will end by itself, and stops it otherwise. */
  void soundUnloaded() {
    unloaded = true;
    if (paused) {
      stop();
    }
    stopIfEndless();
  }

  /** A loop of an unloaded sound plays only while it fades to silence. */
  private void stopIfEndless() {
    boolean fadingOut = fadeSecondsLeft > 0 && fadeTarget == 0;
    if (unloaded && looping && !fadingOut) {
      stop();
    }
  }

  private void fade(double seconds) {
    boolean over = seconds + Seconds.SLACK >= fadeSecondsLeft;
    volume = over ? fadeTarget : volume + (fadeTarget - volume) * seconds / fadeSecondsLeft;
    fadeSecondsLeft = over ? 0 : fadeSecondsLeft - seconds;
    apply();
    if (over && stopsAfterFade) {
      stop();
    }
  }

  void startIfDue() {
    sawUpdate = true;
    if (playback == null && delay <= Seconds.SLACK && isRunning()) {
      playback = mixer.device().open(sound);
      playback.setLooping(looping);
      playback.seek(withinSound(restingFrame));
      apply();
    }
  }

  void apply() {
    if (playback != null) {
      playback.setGain(volume * channel.gain() * (channel == mixer ? 1 : mixer.gain()));
      playback.setPitch(pitch);
      playback.setRunning(isRunning());
    }
  }

  /** Goes on with a reloaded sound from the same time. */
  void swap(Sound reloaded) {
    Duration position = position();
    closePlayback();
    sound = reloaded;
    seek(position);
  }

  void silence() {
    ended = true;
    closePlayback();
  }

  private void closePlayback() {
    if (playback != null) {
      restingFrame = playback.frame();
      playback.close();
      playback = null;
    }
  }

  private void end(boolean completed) {
    if (!ended) {
      silence();
      mixer.voices.remove(this);
      Ended event = new Ended(this, completed);
      emit(event);
      channel.emit(event);
      if (channel != mixer) {
        mixer.emit(event);
      }
    }
  }

  private boolean isRunning() {
    return isPlaying() && !mixer.isSuspended();
  }

  private long withinSound(long frame) {
    long count = sound.frameCount();
    return looping && count > 0 ? frame % count : Math.min(frame, count);
  }

  @Override
  public Emitter events() {
    return events;
  }

  @Override
  public Sound sound() {
    return sound;
  }

  @Override
  public double volume() {
    return volume;
  }

  @Override
  public void setVolume(double newVolume) {
    mixer.requireGameThread();
    volume = MixerChannel.requireVolume(newVolume);
    fadeSecondsLeft = 0;
    apply();
  }

  @Override
  public void fadeTo(double target, Duration duration) {
    mixer.requireGameThread();
    double seconds = Seconds.of(duration, "fade's duration");
    fadeTarget = MixerChannel.requireVolume(target);
    fadeSecondsLeft = seconds;
    stopsAfterFade = false;
    if (seconds == 0) {
      setVolume(target);
    }
  }

  @Override
  public void fadeOut(Duration duration) {
    fadeTo(0, duration);
    stopsAfterFade = true;
    if (duration.isZero()) {
      stop();
    }
  }

  @Override
  public double pitch() {
    return pitch;
  }

  @Override
  public void setPitch(double newPitch) {
    mixer.requireGameThread();
    Arguments.inRange("pitch", newPitch, LOWEST_PITCH, HIGHEST_PITCH);
    pitch = newPitch;
    apply();
  }

  @Override
  public boolean isLooping() {
    return looping;
  }

  @Override
  public void setLooping(boolean newLooping) {
    mixer.requireGameThread();
    looping = newLooping;
    if (playback != null) {
      playback.setLooping(looping);
    }
  }

  @Override
  public Duration position() {
    mixer.requireGameThread();
    long frame = playback == null ? withinSound(restingFrame) : playback.frame();
    return Duration.ofSeconds(frame).dividedBy(sound.sampleRate());
  }

  @Override
  public void seek(Duration position) {
    mixer.requireGameThread();
    long frame = Math.round(Seconds.of(position, "sound's position") * sound.sampleRate());
    if (playback != null) {
      playback.seek(withinSound(frame));
    } else if (!ended) {
      restingFrame = frame;
    }
  }

  @Override
  public boolean isPlaying() {
    return !ended && !paused && !channel.isPaused() && !mixer.isPaused();
  }

  @Override
  public boolean isPaused() {
    return paused && !ended;
  }

  @Override
  public boolean isEnded() {
    return ended;
  }

  @Override
  public void pause() {
    mixer.requireGameThread();
    paused = true;
    apply();
  }

  @Override
  public void resume() {
    mixer.requireGameThread();
    paused = false;
    awaitsPlay = false;
    apply();
  }

  @Override
  public void stop() {
    mixer.requireGameThread();
    end(false);
  }

  @Override
  public String toString() {
    return "Voice of " + sound;
  }
}
