package dev.inlay.graphics.text.internal.unicode;

/**
 * The line breaking classes that remain after rule LB1, by their names in table 1 of UAX 14. The
 * data file stores their ordinals, so regenerate it after any change here.
 */
enum LineBreakClass {
  AK,
  AL,
  AP,
  AS,
  B2,
  BA,
  BB,
  BK,
  CB,
  CL,
  CM,
  CP,
  CR,
  EB,
  EM,
  EX,
  GL,
  H2,
  H3,
  HL,
  HY,
  ID,
  IN,
  IS,
  JL,
  JT,
  JV,
  LF,
  NL,
  NS,
  NU,
  OP,
  PO,
  PR,
  QU,
  RI,
  SP,
  SY,
  VF,
  VI,
  WJ,
  ZW,
  ZWJ,
  /** Stands before the first character and after the last: the rules' "sot" and "eot". */
  EDGE;

  boolean in(long set) {
    return (set & (1L << ordinal())) != 0;
  }

  static long setOf(LineBreakClass... members) {
    long set = 0;
    for (LineBreakClass member : members) {
      set |= 1L << member.ordinal();
    }
    return set;
  }
}
