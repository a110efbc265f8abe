package dev.inlay.desktop.internal.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.audio.Sound;
import dev.inlay.plugin.ImportException;
import dev.inlay.resource.Assets;
import org.junit.jupiter.api.Test;

/** Files whose checksums are right, and whose headers stb_vorbis is not safe with. */
class VorbisHeadersTest {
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
  void aResidueThatWouldOverflowTheStackIsRefused() {
    file.channels = 16;
    file.partitionSize = 1;
    assertRefused("a residue has too many partitions");
  }

  @Test
  void aPageThatDoesNotSayThatItContinuesAPacketIsRefused() {
    file.marksContinuedPages = false;
    assertRefused("the page at byte 341 does not follow from the one before");
  }
}
