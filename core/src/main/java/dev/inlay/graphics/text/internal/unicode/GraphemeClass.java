package dev.inlay.graphics.text.internal.unicode;

/**
 * The grapheme cluster break classes of UAX 29, subdivided by the two other properties that its
 * rules ask about. The data file stores their ordinals, so regenerate it after any change here.
 */
enum GraphemeClass {
  OTHER,
  CR,
  LF,
  CONTROL,
  EXTEND,
  /** An {@code Extend} that ends an Indic conjunct: the zero-width non-joiner. */
  NON_JOINER,
  /** An {@code Extend} that joins two Indic consonants: a virama. */
  LINKER,
  ZWJ,
  REGIONAL_INDICATOR,
  PREPEND,
  SPACING_MARK,
  L,
  V,
  T,
  LV,
  LVT,
  PICTOGRAPH,
  CONSONANT
}
