package dev.inlay.audio.internal;

/** The four bytes that start a frame of MPEG-1, 2 or 2.5 Layer III. */
record Mp3Header(int bits) {
  private static final int[] KILOBITS_MPEG1 = {
    0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320
  };
  private static final int[] KILOBITS_LATER = {
    0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160
  };
  private static final int[] RATES_MPEG1 = {44_100, 48_000, 32_000};

  boolean isValid() {
    return field(21, 11) == 0x7ff
        && version() != 1
        && field(17, 2) == 1
        && field(12, 4) != 0
        && field(12, 4) != 15
        && field(10, 2) != 3;
  }

  /** Whether this can be another frame of the same sound. */
  boolean matches(Mp3Header first) {
    return isValid() && sampleRate() == first.sampleRate() && channels() == first.channels();
  }

  int sampleRate() {
    return RATES_MPEG1[field(10, 2)] / (isMpeg1() ? 1 : version() == 2 ? 2 : 4);
  }

  int channels() {
    return field(6, 2) == 3 ? 1 : 2;
  }

  /** The samples of each channel that a frame holds. */
  int samples() {
    return isMpeg1() ? 1152 : 576;
  }

  /** The whole frame's length. */
  int bytes() {
    int kilobits = (isMpeg1() ? KILOBITS_MPEG1 : KILOBITS_LATER)[field(12, 4)];
    return samples() / 8 * kilobits * 1000 / sampleRate() + field(9, 1);
  }

  /** The length of the header and the side information, without a checksum. */
  int preambleBytes() {
    return 4 + (isMpeg1() ? (channels() == 1 ? 17 : 32) : (channels() == 1 ? 9 : 17));
  }

  private boolean isMpeg1() {
    return version() == 3;
  }

  private int version() {
    return field(19, 2);
  }

  private int field(int shift, int width) {
    return (bits >>> shift) & ((1 << width) - 1);
  }
}
