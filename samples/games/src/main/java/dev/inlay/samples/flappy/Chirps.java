package dev.inlay.samples.flappy;

import dev.inlay.audio.Sound;

/** The game's sounds, each a tone that slides and dies away. */
final class Chirps {
  private static final int RATE = 22_050;

  static final Sound FLAP = slide(320, 620, 0.08);
  static final Sound POINT = slide(990, 1320, 0.18);
  static final Sound CRASH = slide(330, 55, 0.45);

  private Chirps() {}

  private static Sound slide(double fromHertz, double toHertz, double seconds) {
    short[] samples = new short[(int) (seconds * RATE)];
    double phase = 0;
    for (int i = 0; i < samples.length; i++) {
      double done = i / (double) samples.length;
      phase += 2 * Math.PI * (fromHertz + (toHertz - fromHertz) * done) / RATE;
      samples[i] = (short) (7000 * (1 - done) * Math.sin(phase));
    }
    return Sound.of(RATE, 1, samples);
  }
}
