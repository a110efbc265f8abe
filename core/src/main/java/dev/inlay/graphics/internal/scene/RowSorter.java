package dev.inlay.graphics.internal.scene;

/** A stable merge sort of rows. The JDK's sorts of {@code int} arrays take no comparator. */
final class RowSorter {
  /** A strict order of rows. */
  interface Order {
    boolean isBefore(int row, int other);
  }

  private int[] spare = {};

  /** Sorts a range. It costs one pass where the range is in order already, and makes no garbage. */
  void sort(int[] rows, int from, int to, Order order) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(rows, from, middle, order);
    sort(rows, middle, to, order);
    if (!order.isBefore(rows[middle], rows[middle - 1])) {
      return;
    }
    if (spare.length < rows.length) {
      spare = new int[rows.length];
    }
    System.arraycopy(rows, from, spare, from, middle - from);
    for (int left = from, right = middle, out = from; left < middle; out++) {
      boolean takeRight = right < to && order.isBefore(rows[right], spare[left]);
      rows[out] = takeRight ? rows[right++] : spare[left++];
    }
  }
}
