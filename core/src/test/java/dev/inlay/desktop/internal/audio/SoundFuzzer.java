package dev.inlay.desktop.internal.audio;

import dev.inlay.audio.Sound;
import dev.inlay.audio.internal.OggPages;
import dev.inlay.resource.Assets;
import dev.inlay.support.Damage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The target for {@code build-support/fuzz} of WAV files, Ogg pages and MP3 frames. */
public final class SoundFuzzer {
  public static void main(String[] folder) throws IOException {
    for (String name : SoundSamples.FILES) {
      Files.write(Path.of(folder[0], name), SoundSamples.file(name));
    }
    Files.write(Path.of(folder[0], "floats"), SoundSamples.wav(3, 2, 32, new byte[16]));
  }

  public static void fuzzerTestOneInput(byte[] file) {
    Damage.assertLoadsOrIsRefused(
        () -> {
          Sound sound =
              SoundSamples.runner("a.wav", file)
                  .withLimits(Damage.SMALL_LIMITS)
                  .read(Assets.music("a.wav"));
          SoundSamples.samples(sound, Math.max(0, sound.frameCount() - 600));
        });
    if (OggPages.recognizes(file)) {
      // Mended checksums let changes past that first check, to the rest of our own code.
      Damage.assertLoadsOrIsRefused(
          () ->
              SoundSamples.runner("a.ogg", SoundSamples.withChecksums(file))
                  .read("a.ogg", OggPages::read, warning -> {}));
    }
  }
}
