package dev.inlay.audio.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** The ways in which a WAV file stores one sample on its own. */
enum WavEncoding {
  UNSIGNED_8(1, 1),
  SIGNED_16(1, 2),
  SIGNED_24(1, 3),
  SIGNED_32(1, 4),
  FLOAT_32(3, 4),
  FLOAT_64(3, 8),
  A_LAW(6, 1),
  MU_LAW(7, 1);

  final int bytes;
  private final int formatCode;

  WavEncoding(int formatCode, int bytes) {
    this.formatCode = formatCode;
    this.bytes = bytes;
  }

  static Optional<WavEncoding> find(int formatCode, int bits) {
    return Arrays.stream(values())
        .filter(encoding -> encoding.formatCode == formatCode && encoding.bytes == (bits + 7) / 8)
        .findFirst();
  }

  /** The sample at this byte, in the range of a short. */
  int read(ByteBuffer data, int at) {
    return switch (this) {
      case UNSIGNED_8 -> ((data.get(at) & 0xff) - 128) << 8;
      case SIGNED_16, SIGNED_24, SIGNED_32 -> data.getShort(at + bytes - 2);
      case FLOAT_32 -> fromFloat(data.getFloat(at));
      case FLOAT_64 -> fromFloat(data.getDouble(at));
      case A_LAW -> fromALaw(data.get(at) ^ 0x55);
      case MU_LAW -> fromMuLaw(~data.get(at));
    };
  }

  private static int fromFloat(double sample) {
    return (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(sample * 32768)));
  }

  // G.711 codes are small floating-point numbers: a sign, three bits of exponent, four of mantissa.
  private static int fromALaw(int code) {
    int exponent = (code >> 4) & 7;
    int mantissa = ((code & 15) << 4) + 8;
    int size = exponent == 0 ? mantissa : (mantissa + 256) << (exponent - 1);
    return (code & 0x80) != 0 ? size : -size;
  }

  private static int fromMuLaw(int code) {
    int size = ((((code & 15) << 3) + 132) << ((code >> 4) & 7)) - 132;
    return (code & 0x80) != 0 ? -size : size;
  }
}
