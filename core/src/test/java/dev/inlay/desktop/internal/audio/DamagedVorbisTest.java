package dev.inlay.desktop.internal.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.audio.Sound;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Assets;
import dev.inlay.support.Damage;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** Files whose checksums are right, and that stb_vorbis is not safe with. */
class DamagedVorbisTest {
  private final VorbisFile file = new VorbisFile();

  private Sound read() {
    return SoundSamples.runner("a.ogg", file.bytes()).read(Assets.sound("a.ogg"));
  }

  private void assertRefused(String words) {
    assertThatThrownBy(this::read)
        .isInstanceOf(ImportException.class)
        .hasNoCause()
        .hasMessageStartingWith("a.ogg: ")
        .hasMessageContaining(words);
  }

  @Test
  void theFileThatTheOthersAreMadeFromDecodes() {
    assertThat(SoundSamples.samples(read(), 0)).hasSize(VorbisFile.FRAMES);
  }

  @Test
  void aFewBytesThatClaimMillionsOfCodesAreRefused() {
    file.entryBits = 23;
    file.dimensions = 8;
    assertRefused("its codebooks are far too large");
  }

  @Test
  void aLookupTableWhoseLengthOverflowsIsRefused() {
    file.dimensions = 31;
    assertRefused("a codebook has too many dimensions");
  }

  @Test
  void aFloorThatReadsFromACodebookWithNoCodesIsRefused() {
    file.hasCodes = false;
    assertRefused("codebook 0, which is missing or has no codes");
  }

  @Test
  void aResidueThatWouldTakeMuchOfTheStackIsRefused() {
    file.channels = 6;
    file.partitionSize = 1;
    assertRefused("a residue has too many partitions");
  }

  @Test
  void aPageThatDoesNotSayThatItContinuesAPacketIsRefused() {
    file.marksContinuedPages = false;
    assertRefused("the page at byte 341 does not follow from the one before");
  }

  @Test
  void seekingAmongBlocksThatDoNotFitTogetherStaysWithinTheSound() {
    byte[] bytes = SoundSamples.file("sweep-stereo.ogg");
    int page = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("OggS");
    int firstPacket = page + 27 + bytes[page + 26];
    // This bit makes a short block a long one.
    bytes[firstPacket] ^= 2;
    Sound music =
        SoundSamples.runner("a.ogg", SoundSamples.withChecksums(bytes)).read(Assets.music("a.ogg"));

    short[] samples = new short[2 * 64];
    try (Sound.Reader reader = music.open()) {
      for (long frame = music.frameCount() - 1; frame > 0; frame -= 101) {
        long target = frame;
        Damage.assertLoadsOrIsRefused(
            () -> {
              reader.seek(target);
              reader.read(samples, 64);
            });
      }
      reader.seek(music.frameCount() / 2);
      assertThat(reader.read(samples, 64)).isEqualTo(64);
    }
  }

  @Test
  void moreChannelsThanStbCanMixDownAreRefused() {
    file.channels = 8;
    assertRefused("the sound has 8 channels, but must have 1 to 6");
  }
}
