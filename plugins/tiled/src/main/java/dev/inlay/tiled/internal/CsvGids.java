package dev.inlay.tiled.internal;

import dev.inlay.plugin.ImportException;

/** Reads gids that are separated by commas, straight from the file's text. */
final class CsvGids implements GidSource {
  private static final long LARGEST = 0xffffffffL;

  private final Block block;
  private final String text;
  private final int end;
  private final PlainCsv plain;
  private int position;
  private long cellsRead;

  CsvGids(Block block) {
    this.block = block;
    Element.Span span = block.holder().content();
    text = span.source();
    position = span.start();
    int last = span.end();
    while (last > position && text.charAt(last - 1) <= ' ') {
      last--;
    }
    end = last;
    plain = new PlainCsv(text, position, end);
  }

  @Override
  public int read(int[] into, int count) {
    int found = 0;
    while (found < count && position < end) {
      found = plain.read(position, into, found, count);
      position = plain.position;
      if (found < count && position < end) {
        into[found] = readCarefully(position, cellsRead + found);
        found++;
      }
    }
    cellsRead += found;
    return found;
  }

  /** Reads a cell with white space, flags or a needless fraction, and moves past its comma. */
  private int readCarefully(int from, long index) {
    int start = skipSpace(from);
    int at = start;
    long gid = 0;
    for (; at < end && text.charAt(at) >= '0' && text.charAt(at) <= '9' && gid <= LARGEST; at++) {
      gid = gid * 10 + (text.charAt(at) - '0');
    }
    boolean sound = at > start && gid <= LARGEST;
    if (at < end && text.charAt(at) == '.') {
      do {
        at++;
      } while (at < end && text.charAt(at) == '0');
    }
    at = skipSpace(at);
    if (!sound || (at < end && text.charAt(at) != ',')) {
      throw notNumber(start, index);
    }
    position = at + 1;
    return (int) gid;
  }

  private int skipSpace(int from) {
    int at = from;
    while (at < end && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  private ImportException notNumber(int start, long index) {
    int comma = text.indexOf(',', start);
    String cell = text.substring(start, comma < 0 ? end : Math.min(comma, end)).strip();
    long lines =
        text.substring(block.holder().content().start(), start)
            .chars()
            .filter(each -> each == '\n')
            .count();
    return block
        .holder()
        .file()
        .error(
            block.holder().line() + (int) lines,
            "cell "
                + block.cellAt(index)
                + " of "
                + block.layer()
                + " is "
                + Element.quoted(cell)
                + ", but must be a whole number from 0 to "
                + LARGEST
                + ".");
  }
}
