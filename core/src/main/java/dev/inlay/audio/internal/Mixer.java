package dev.inlay.audio.internal;

import dev.inlay.audio.Audio;
import dev.inlay.audio.Channel;
import dev.inlay.audio.Sound;
import dev.inlay.audio.Voice;
import dev.inlay.check.Names;
import dev.inlay.ecs.Reloadable;
import dev.inlay.event.internal.Failures;
import dev.inlay.event.internal.GameThread;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An engine's voices and channels. A game with no sounds never opens the device. */
public final class Mixer extends MixerChannel implements Audio, Reloadable, AutoCloseable {
  private static final int LONG_SOUND_SECONDS = 10;

  final List<MixerVoice> voices = new ArrayList<>();
  private final List<MixerVoice> walking = new ArrayList<>();
  private final Map<String, MixerChannel> channels = new LinkedHashMap<>();
  private final NamedSounds sounds = new NamedSounds();
  private final Supplier<? extends AudioDevice> opener;
  private final GameThread thread;
  private @Nullable AudioDevice device;
  private boolean pausedWhileHidden = true;
  private boolean hidden;
  private boolean closed;

  /** A mixer that belongs to the calling thread. */
  public Mixer(Supplier<? extends AudioDevice> opener) {
    this(opener, new GameThread());
  }

  /** A mixer that gets its device from here when it first needs one, and closes it in the end. */
  public Mixer(Supplier<? extends AudioDevice> opener, GameThread thread) {
    super("master");
    this.thread = thread;
    this.opener = opener;
  }

  /**
   * Ends each frame: accounts for the real time since the frame before, reports the voices that
   * ended, and starts those that were asked for.
   */
  public void update(double seconds) {
    if (device != null) {
      device.advance(seconds);
    }
    // Handlers start and stop voices meanwhile.
    walking.clear();
    for (int i = 0; i < voices.size(); i++) {
      walking.add(voices.get(i));
    }
    for (int i = 0; i < walking.size(); i++) {
      walking.get(i).advance(seconds);
    }
    walking.clear();
    stopSurplus();
    for (int i = 0; i < Math.min(voices.size(), MAX_VOICES); i++) {
      voices.get(i).startIfDue();
    }
  }

  /**
   * Returns a step that puts the channels, their levels and the named sounds back as they are now,
   * and ends the voices that have started since.
   */
  public Runnable checkpoint() {
    List<Runnable> steps = new ArrayList<>(List.of(sounds.checkpoint(), checkpointLevels()));
    channels.values().forEach(channel -> steps.add(channel.checkpointLevels()));
    List<String> savedChannels = List.copyOf(channels.keySet());
    List<MixerVoice> savedVoices = List.copyOf(voices);
    boolean savedPausedWhileHidden = pausedWhileHidden;
    return () -> {
      voices.stream().filter(voice -> !savedVoices.contains(voice)).forEach(MixerVoice::silence);
      voices.retainAll(savedVoices);
      channels.keySet().retainAll(savedChannels);
      steps.forEach(Runnable::run);
      setPausedWhileHidden(savedPausedWhileHidden);
    };
  }

  /** Tells the mixer whether the window is minimised. */
  public void setHidden(boolean newHidden) {
    if (newHidden != hidden) {
      hidden = newHidden;
      applyLevels();
    }
  }

  /** Opens the device if this asset is a sound. That is slow, so it is best done while loading. */
  public void prepare(Object asset) {
    if (asset instanceof Sound) {
      device();
    }
  }

  /** Lets go of an unloaded asset. Voices of it that will end by themselves may finish. */
  public void release(Object asset) {
    if (asset instanceof Sound sound) {
      sounds.remove(sound);
      Failures.forEach(
          voices.stream().filter(voice -> voice.sound() == sound).toList(),
          MixerVoice::soundUnloaded);
    }
  }

  @Override
  public void reload(Object before, Object after) {
    if (before instanceof Sound old && after instanceof Sound sound) {
      sounds.replace(old, sound);
      voices.stream().filter(voice -> voice.sound() == before).forEach(voice -> voice.swap(sound));
    }
  }

  /** Silences everything and closes the device, with no events. */
  @Override
  public void close() {
    closed = true;
    voices.forEach(MixerVoice::silence);
    voices.clear();
    if (device != null) {
      device.close();
    }
  }

  @Override
  Mixer mixer() {
    return this;
  }

  AudioDevice device() {
    if (device == null) {
      device = closed ? AudioDevice.silent() : opener.get();
    }
    return device;
  }

  void requireGameThread() {
    thread.require("use sound");
  }

  boolean isSuspended() {
    return hidden && pausedWhileHidden;
  }

  Voice start(Sound sound, MixerChannel channel, double delay) {
    requireGameThread();
    MixerVoice voice = new MixerVoice(channel, Objects.requireNonNull(sound, "sound"), delay);
    if (closed) {
      voice.silence();
    } else {
      voices.add(voice);
      prepare(sound);
    }
    return voice;
  }

  // Bounded, since a handler may answer each stop with a new voice.
  private void stopSurplus() {
    for (int surplus = voices.size() - MAX_VOICES;
        surplus > 0 && voices.size() > MAX_VOICES;
        surplus--) {
      voices.stream().filter(Mixer::isExpendable).findFirst().orElse(voices.get(0)).stop();
    }
  }

  private static boolean isExpendable(MixerVoice voice) {
    return !voice.isLooping() && voice.sound().duration().toSeconds() < LONG_SOUND_SECONDS;
  }

  void register(String soundName, Sound sound, Channel channel) {
    requireGameThread();
    sounds.put(
        Objects.requireNonNull(soundName, "name"), Objects.requireNonNull(sound, "sound"), channel);
  }

  void applyLevels() {
    for (int i = 0; i < voices.size(); i++) {
      voices.get(i).apply();
    }
  }

  @Override
  public Channel addChannel(String name) {
    requireGameThread();
    return channels.computeIfAbsent(
        name,
        newName ->
            new MixerChannel(newName) {
              @Override
              Mixer mixer() {
                return Mixer.this;
              }
            });
  }

  @Override
  public Channel channel(String name) {
    return findChannel(name).orElseThrow(() -> Names.unknown("channel", name, channels.keySet()));
  }

  @Override
  public Optional<Channel> findChannel(String name) {
    return Optional.ofNullable(channels.get(name));
  }

  @Override
  public List<Channel> channels() {
    return List.copyOf(channels.values());
  }

  @Override
  public Voice play(String soundName) {
    NamedSounds.Named named = sounds.get(soundName);
    return named.channel().play(named.sound());
  }

  @Override
  public Sound sound(String soundName) {
    return sounds.get(soundName).sound();
  }

  @Override
  public Optional<Sound> findSound(String soundName) {
    return sounds.find(soundName).map(NamedSounds.Named::sound);
  }

  @Override
  public boolean isPausedWhileHidden() {
    return pausedWhileHidden;
  }

  @Override
  public void setPausedWhileHidden(boolean paused) {
    requireGameThread();
    pausedWhileHidden = paused;
    applyLevels();
  }

  @Override
  public boolean isSilent() {
    requireGameThread();
    return device().isSilent();
  }
}
