package dev.inlay.graphics.internal.scene;

import java.util.Arrays;

/**
 * Sorts rows by y, and then by id, in time that is linear in their number. It deals them into twice
 * as many buckets as there are rows, and an insertion sort orders the few that share a bucket.
 */
final class HeightSorter implements RowSorter.Order {
  /** Beyond this many moves for each row, the rows are clustered, and a merge sort takes over. */
  private static final int MOVES_PER_ROW = 16;

  private final RowSorter fallback = new RowSorter();
  private int[] bucketStarts = {};
  private int[] buckets = {};
  private int[] dealtRows = {};
  private double[] dealtYs = {};
  private double[] ysByRow = {};
  private long[] ids = {};

  /**
   * Sorts a range of {@code rows} and of {@code ys} alike.
   *
   * @param idsByRow what decides between equal ys
   */
  void sort(int[] rows, double[] ys, int from, int to, long[] idsByRow) {
    ids = idsByRow;
    if (isSorted(rows, ys, from, to)) {
      return;
    }
    if (dealtRows.length < rows.length) {
      dealtRows = new int[rows.length];
      dealtYs = new double[rows.length];
      buckets = new int[rows.length];
      bucketStarts = new int[2 * rows.length + 2];
    }
    deal(rows, ys, from, to);
    if (!insert(rows, ys, from, to)) {
      mergeSort(rows, ys, from, to);
    }
  }

  @Override
  public boolean isBefore(int row, int other) {
    return isBefore(ysByRow[row], row, ysByRow[other], other);
  }

  private boolean isBefore(double y, int row, double otherY, int other) {
    return y < otherY || (y == otherY && ids[row] < ids[other]);
  }

  private boolean isSorted(int[] rows, double[] ys, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (isBefore(ys[i], rows[i], ys[i - 1], rows[i - 1])) {
        return false;
      }
    }
    return true;
  }

  /** A counting sort by bucket, which keeps the previous frame's order within each. */
  private void deal(int[] rows, double[] ys, int from, int to) {
    double least = ys[from];
    double most = least;
    for (int i = from; i < to; i++) {
      least = ys[i] < least ? ys[i] : least;
      most = ys[i] > most ? ys[i] : most;
    }
    int count = 2 * (to - from);
    double scale = (count - 1) / (most - least);
    scale = Double.isFinite(scale) ? scale : 0;
    int[] starts = bucketStarts;
    Arrays.fill(starts, 0, count + 1, 0);
    for (int i = from; i < to; i++) {
      buckets[i] = (int) ((ys[i] - least) * scale);
      starts[buckets[i] + 1]++;
    }
    for (int bucket = 0, sum = 0; bucket < count; bucket++) {
      sum += starts[bucket];
      starts[bucket] = sum;
    }
    for (int i = from; i < to; i++) {
      int place = starts[buckets[i]]++;
      dealtRows[place] = rows[i];
      dealtYs[place] = ys[i];
    }
  }

  /** Inserts the dealt rows into the range one by one, and says whether it got to the end. */
  private boolean insert(int[] rows, double[] ys, int from, int to) {
    long movesLeft = (long) MOVES_PER_ROW * (to - from);
    for (int i = from; i < to && movesLeft >= 0; i++) {
      int row = dealtRows[i - from];
      double y = dealtYs[i - from];
      int place = i;
      for (; place > from && isBefore(y, row, ys[place - 1], rows[place - 1]); place--) {
        rows[place] = rows[place - 1];
        ys[place] = ys[place - 1];
      }
      rows[place] = row;
      ys[place] = y;
      movesLeft -= i - place;
    }
    return movesLeft >= 0;
  }

  private void mergeSort(int[] rows, double[] ys, int from, int to) {
    if (ysByRow.length < ids.length) {
      ysByRow = new double[ids.length];
    }
    for (int i = from; i < to; i++) {
      rows[i] = dealtRows[i - from];
      ysByRow[rows[i]] = dealtYs[i - from];
    }
    fallback.sort(rows, from, to, this);
    for (int i = from; i < to; i++) {
      ys[i] = ysByRow[rows[i]];
    }
  }
}
