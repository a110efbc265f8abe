package dev.inlay.art.kit;

import java.util.Arrays;

/**
 * A chip-tune sound, written as mono 16-bit WAV. Times are in seconds; whatever overlaps is mixed.
 */
public final class WavFile {
  /** The shape of a tone. */
  public enum Wave {
    SINE,
    TRIANGLE,
    SQUARE,
    /** A hiss whose pitch sets how coarse it is. */
    NOISE;

    private double at(double cycles) {
      double phase = cycles % 1;
      return switch (this) {
        case SINE -> StrictMath.sin(2 * Math.PI * phase);
        case TRIANGLE -> 4 * Math.abs(phase - 0.5) - 1;
        case SQUARE -> phase < 0.5 ? 0.5 : -0.5;
        case NOISE -> 2 * Canvas.scatter((int) cycles, 0, 0) - 1;
      };
    }
  }

  private static final int RATE = 22_050;
  private static final double ATTACK = 0.004;
  private static final String SEMITONES = "C.D.EF.G.A.B";

  private double[] samples = {};

  /**
   * Adds a tone that glides from one pitch to another, in hertz, and dies away. The volume is 0 to
   * 1.
   */
  public WavFile tone(
      Wave wave, double start, double length, double fromHz, double toHz, double volume) {
    int first = (int) Math.round(start * RATE);
    int count = (int) Math.round(length * RATE);
    samples = Arrays.copyOf(samples, Math.max(samples.length, first + count));
    double cycles = 0;
    for (int i = 0; i < count; i++) {
      double share = (double) i / count;
      cycles += (fromHz + (toHz - fromHz) * share) / RATE;
      samples[first + i] +=
          volume * Math.min(1, i / (ATTACK * RATE)) * (1 - share) * wave.at(cycles);
    }
    return this;
  }

  /**
   * Adds a tune from the start, a word to a beat, such as {@code "C4 F#4 - . G5"}. A dash holds the
   * note before it, and a dot is a rest.
   */
  public WavFile notes(Wave wave, double beat, double volume, String tune) {
    String[] words = tune.strip().split("\\s+", -1);
    for (int i = 0; i < words.length; i++) {
      int beats = 1;
      while (i + beats < words.length && words[i + beats].equals("-")) {
        beats++;
      }
      boolean sounds = Character.isLetter(words[i].charAt(0));
      double hertz = sounds ? pitch(words[i]) : 0;
      tone(wave, i * beat, beats * beat, hertz, hertz, sounds ? volume : 0);
    }
    return this;
  }

  private static double pitch(String note) {
    int semitone = SEMITONES.indexOf(note.charAt(0)) + (note.contains("#") ? 1 : 0);
    int octave = note.charAt(note.length() - 1) - '0';
    return 440 * StrictMath.pow(2, octave - 4 + (semitone - 9) / 12.0);
  }

  /** Writes {@code name.wav}. */
  public void write(Folder folder, String name) {
    int size = 2 * samples.length;
    Binary file = new Binary().letters("RIFF").u32(36 + size).letters("WAVEfmt ");
    file.u32(16).u16(1, 1).u32(RATE, 2 * RATE).u16(2, 16).letters("data").u32(size);
    for (double sample : samples) {
      file.u16((int) Math.round(Short.MAX_VALUE * Math.max(-1, Math.min(1, sample))));
    }
    folder.write(name + ".wav", file.bytes());
  }
}
