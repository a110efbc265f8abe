package dev.inlay.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CellsTest {
  @Property(seed = "3", tries = 60)
  void cellsHoldWhatAMapWouldWhateverTheWidthOfTheirCodes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 32) int bits) {
    Random random = new Random(seed);
    Map<Cell, Integer> expected = new HashMap<>();
    Cells.Builder builder = Cells.builder();
    for (int round = 0; round < 3; round++) {
      CellArea area =
          new CellArea(
              random.nextInt(80) - 70,
              random.nextInt(80) - 70,
              random.nextInt(90),
              random.nextInt(90));
      int[] codes =
          random.ints(area.width() * area.height()).map(code -> code >>> (32 - bits)).toArray();
      builder.set(area, codes).set(round, -round, 7);
      for (int i = 0; i < codes.length; i++) {
        expected.put(new Cell(area.x() + i % area.width(), area.y() + i / area.width()), codes[i]);
      }
      expected.put(new Cell(round, -round), 7);
    }
    expected.values().removeIf(code -> code == 0);

    Cells cells = builder.build();
    Map<Cell, Integer> visited = new HashMap<>();
    cells.forEach((x, y, code) -> visited.put(new Cell(x, y), code));
    assertThat(visited.equals(expected)).isTrue();
    assertThat(
            expected.entrySet().stream()
                .allMatch(
                    cell -> cells.code(cell.getKey().x(), cell.getKey().y()) == cell.getValue()))
        .isTrue();
  }

  @Test
  void farApartCellsTakeAChunkEach() {
    Cells cells = Cells.builder().set(1_000_000, 5, 1).set(-33, -1, 2).build();
    assertThat(cells.chunks()).containsExactly(new Cell(-64, -32), new Cell(1_000_000, 0));
    assertThat(cells.bounds()).isEqualTo(new CellArea(-33, -1, 1_000_034, 7));
    assertThat(cells.count()).isEqualTo(2);
    int[] chunk = new int[Cells.CHUNK_SIZE * Cells.CHUNK_SIZE];
    assertThat(cells.copyChunk(0, 0, chunk)).isFalse();
    assertThat(cells.copyChunk(-64, -32, chunk)).isTrue();
    assertThat(chunk[chunk.length - 1]).isEqualTo(2);
  }

  @Test
  void aBuilderKeepsCellsInMoreChunksThanItHoldsUnpacked() {
    Cells.Builder builder = Cells.builder();
    for (int y = 0; y < 2; y++) {
      for (int chunk = 0; chunk < 5000; chunk++) {
        builder.set(chunk * Cells.CHUNK_SIZE, y, chunk + y + 1);
      }
    }
    Cells cells = builder.build();
    assertThat(cells.count()).isEqualTo(10_000);
    assertThat(cells.code(0, 0)).isEqualTo(1);
    assertThat(cells.code(4999 * Cells.CHUNK_SIZE, 1)).isEqualTo(5001);
  }

  @Test
  void editingACopyLeavesTheOriginalAndClearingDropsTheChunk() {
    Cells one = Cells.generate(1, 1, (x, y) -> 9);
    assertThat(one.toBuilder().set(0, 0, 0).build()).isEqualTo(Cells.EMPTY);
    assertThat(one.code(0, 0)).isEqualTo(9);
  }

  @Test
  void aMillionCellsOfTwoHundredAndFiftySixTilesTakeUnderOneAndAHalfBytesEach() {
    int[] codes = new Random(1).ints(1 << 20, 1, 257).toArray();
    Cells.Builder builder = Cells.builder().set(new CellArea(0, 0, 32, 32), codes);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    builder.set(new CellArea(0, 0, 1024, 1024), codes);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(codes.length * 3L / 2);
  }

  @Test
  void aCellBeyondReachIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cells.builder().set(Integer.MAX_VALUE, 0, 1))
        .withMessageContaining("from the origin");
  }
}
