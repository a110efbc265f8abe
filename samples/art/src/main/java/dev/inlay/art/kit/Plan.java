package dev.inlay.art.kit;

import dev.inlay.level.Cell;
import java.util.ArrayList;
import java.util.List;

/** A level drawn in text, a character to a cell. Beyond its edges the nearest cell repeats. */
public final class Plan {
  private final List<String> rows;
  private final int width;

  /** A plan with a line for each row. Short rows end in spaces. */
  public Plan(String text) {
    rows = text.lines().toList();
    width = rows.stream().mapToInt(String::length).max().orElseThrow();
  }

  /** The number of columns. */
  public int width() {
    return width;
  }

  /** The number of rows. */
  public int height() {
    return rows.size();
  }

  /** A cell's character. */
  public char at(int x, int y) {
    String row = rows.get(Math.max(0, Math.min(rows.size() - 1, y)));
    int column = Math.max(0, Math.min(width - 1, x));
    return column < row.length() ? row.charAt(column) : ' ';
  }

  /** Whether a cell has one of these characters. */
  public boolean is(int x, int y, String any) {
    return any.indexOf(at(x, y)) >= 0;
  }

  /** The cells that have one of these characters, column by column. */
  public List<Cell> find(String any) {
    List<Cell> found = new ArrayList<>();
    for (int i = 0; i < width * height(); i++) {
      if (is(i / height(), i % height(), any)) {
        found.add(new Cell(i / height(), i % height()));
      }
    }
    return found;
  }
}
