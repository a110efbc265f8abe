package dev.inlay.level;

/** A place on a {@link Grid}: column and row. Both may be negative. */
public record Cell(int x, int y) {
  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
