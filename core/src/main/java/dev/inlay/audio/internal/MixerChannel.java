package dev.inlay.audio.internal;

import dev.inlay.audio.Channel;
import dev.inlay.audio.Sound;
import dev.inlay.audio.Voice;
import dev.inlay.check.Arguments;
import dev.inlay.event.Emitter;
import dev.inlay.time.internal.Seconds;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/** What the master channel and the others have in common. */
abstract class MixerChannel implements Channel {
  private final Emitter events = new Emitter();
  private final String name;
  private double volume = 1;
  private boolean muted;
  private boolean paused;

  MixerChannel(String name) {
    this.name = Objects.requireNonNull(name, "name");
  }

  abstract Mixer mixer();

  static double requireVolume(double volume) {
    return Arguments.inRange("volume", volume, 0, 1);
  }

  final double gain() {
    return muted ? 0 : volume;
  }

  /** Returns a step that puts the volume, mute and pause back as they are now. */
  final Runnable checkpointLevels() {
    double savedVolume = volume;
    boolean savedMuted = muted;
    boolean savedPaused = paused;
    return () -> {
      volume = savedVolume;
      muted = savedMuted;
      paused = savedPaused;
    };
  }

  private List<MixerVoice> own() {
    return mixer().voices.stream().filter(v -> this == mixer() || v.channel == this).toList();
  }

  @Override
  public final Emitter events() {
    return events;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Voice play(Sound sound) {
    mixer().requireGameThread();
    MixerVoice resumed = null;
    List<MixerVoice> voices = mixer().voices;
    for (int i = 0; i < voices.size(); i++) {
      MixerVoice voice = voices.get(i);
      if (voice.awaitsPlay
          && voice.sound() == sound
          && (this == mixer() || voice.channel == this)) {
        voice.resume();
        resumed = voice;
      }
    }
    return resumed != null ? resumed : mixer().start(sound, this, 0);
  }

  @Override
  public final Voice play(Sound sound, double voiceVolume) {
    return Channel.super.play(sound, requireVolume(voiceVolume));
  }

  @Override
  public final Voice playAfter(Sound sound, Duration delay) {
    return mixer().start(sound, this, Seconds.of(delay, "sound's delay"));
  }

  @Override
  public final void add(String soundName, Sound sound) {
    mixer().register(soundName, sound, this);
  }

  @Override
  public final List<Voice> voices() {
    return List.copyOf(own());
  }

  @Override
  public final double volume() {
    return volume;
  }

  @Override
  public final void setVolume(double newVolume) {
    mixer().requireGameThread();
    volume = requireVolume(newVolume);
    mixer().applyLevels();
  }

  @Override
  public final boolean isMuted() {
    return muted;
  }

  @Override
  public final void setMuted(boolean newMuted) {
    mixer().requireGameThread();
    muted = newMuted;
    mixer().applyLevels();
  }

  @Override
  public final boolean isPaused() {
    return paused;
  }

  @Override
  public final void pause() {
    mixer().requireGameThread();
    paused = true;
    mixer().applyLevels();
  }

  @Override
  public final void pause(Sound sound) {
    mixer().requireGameThread();
    for (MixerVoice voice : own()) {
      if (voice.sound() == sound) {
        voice.pause();
        voice.awaitsPlay = true;
      }
    }
  }

  @Override
  public final void resume() {
    mixer().requireGameThread();
    paused = false;
    mixer().applyLevels();
  }

  @Override
  public final String toString() {
    return "Channel \"" + name + "\"";
  }
}
