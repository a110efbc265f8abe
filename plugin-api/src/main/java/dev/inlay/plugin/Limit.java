package dev.inlay.plugin;

/**
 * A size beyond which a file is refused, so that a damaged or hostile one cannot exhaust the
 * machine.
 */
public enum Limit {
  /** The bytes in one file; 256 MiB by default. */
  FILE_BYTES(1L << 28, "bytes in a file"),
  /** The cells of a level, over all its layers; 134,217,728 by default. */
  CELLS(1L << 27, "cells"),
  /** The pixels of one image; 67,108,864 by default, which is 8192 by 8192. */
  IMAGE_PIXELS(1L << 26, "pixels in an image"),
  /** The frames of one sprite; 16,384 by default. */
  FRAMES(1L << 14, "frames"),
  /** The depth of groups, properties or files within each other; 100 by default. */
  NESTING(100, "levels of nesting"),
  /** What one piece of compressed data unpacks to; 256 MiB by default. */
  DECOMPRESSED_BYTES(1L << 28, "bytes once decompressed");

  final long standard;
  final String unit;

  Limit(long standard, String unit) {
    this.standard = standard;
    this.unit = unit;
  }
}
