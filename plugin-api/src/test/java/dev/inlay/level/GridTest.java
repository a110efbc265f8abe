package dev.inlay.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.level.Grid.RenderOrder;
import dev.inlay.level.Grid.Stagger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GridTest {
  @Provide
  Arbitrary<Grid> grids() {
    Arbitrary<Integer> size = Arbitraries.integers().between(8, 65);
    Arbitrary<Integer> small = Arbitraries.integers().between(-7, 7);
    return Combinators.combine(
            Arbitraries.of(Grid.Orientation.class),
            size,
            size,
            small,
            small,
            Arbitraries.of(Stagger.class))
        .as(
            (orientation, width, height, a, b, stagger) ->
                switch (orientation) {
                  case ORTHOGONAL -> Grid.orthogonal(width, height);
                  case ISOMETRIC -> Grid.isometric(width, height, Math.abs(a));
                  case STAGGERED -> Grid.staggered(width, height, stagger);
                  case HEXAGONAL -> Grid.hexagonal(width, height, Math.abs(a), stagger);
                  case OBLIQUE -> Grid.oblique(width, height, a, b);
                });
  }

  @Property(seed = "1", edgeCases = EdgeCasesMode.NONE)
  void cellToWorldToCellIsTheIdentity(
      @ForAll("grids") Grid grid,
      @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int x,
      @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int y) {
    assertThat(grid.cellAt(grid.center(x, y))).isEqualTo(new Cell(x, y));
  }

  @Property(seed = "2", edgeCases = EdgeCasesMode.NONE)
  void aPointLiesInTheOutlineOfItsCellAndThatCellAmongThoseOverIt(
      @ForAll("grids") Grid grid,
      @ForAll @IntRange(min = -300, max = 300) int x,
      @ForAll @IntRange(min = -300, max = 300) int y) {
    Vec point = new Vec(x + 0.3183, y + 0.2719);
    Cell cell = grid.cellAt(point);
    assertThat(grid.outline(cell.x(), cell.y()).contains(point)).isTrue();
    assertThat(grid.cellsOver(new Rect(x - 70, y, 140, 1)).contains(cell.x(), cell.y())).isTrue();
  }

  @Test
  void tilesStandWhereEachOrientationPutsThem() {
    assertThat(foot(Grid.orthogonal(16, 8), 2, 3)).isEqualTo(Vec.of(32, 32));
    assertThat(foot(Grid.oblique(16, 8, 4, 2), 2, 3)).isEqualTo(Vec.of(48, 36));
    assertThat(foot(Grid.isometric(32, 16, 5), 2, 3)).isEqualTo(Vec.of(48, 56));
    assertThat(foot(Grid.staggered(32, 16, Stagger.ODD_ROWS), 2, -1)).isEqualTo(Vec.of(80, 8));
    assertThat(foot(Grid.staggered(32, 16, Stagger.EVEN_ROWS), 2, -1)).isEqualTo(Vec.of(64, 8));
    assertThat(foot(Grid.hexagonal(14, 12, 6, Stagger.ODD_COLUMNS), 3, 1))
        .isEqualTo(Vec.of(30, 30));
    assertThat(foot(Grid.hexagonal(15, 13, 6, Stagger.EVEN_COLUMNS), 3, 1))
        .isEqualTo(Vec.of(30, 24));
  }

  @Test
  void anAreaIsFramedAsItsEditorFramesIt() {
    CellArea area = new CellArea(0, 0, 4, 3);
    assertThat(Grid.isometric(32, 16, 3).boundsOf(area)).isEqualTo(new Rect(0, 0, 112, 56));
    assertThat(Grid.oblique(16, 8, -4, 0).boundsOf(area)).isEqualTo(new Rect(-12, 0, 76, 24));
    assertThat(Grid.hexagonal(14, 12, 6, Stagger.ODD_ROWS).boundsOf(area))
        .isEqualTo(new Rect(0, 0, 63, 30));
    assertThat(Grid.staggered(32, 16, Stagger.EVEN_ROWS).boundsOf(new CellArea(0, 0, 4, 1)))
        .isEqualTo(new Rect(16, 0, 128, 16));
  }

  @Test
  void cellsAreDrawnInTheGridsOrder() {
    assertThat(order(Grid.orthogonal(8, 8))).containsExactly("00", "10", "01", "11");
    assertThat(order(Grid.orthogonal(8, 8).withRenderOrder(RenderOrder.LEFT_UP)))
        .containsExactly("11", "01", "10", "00");
    assertThat(order(Grid.isometric(8, 8, 2).withRenderOrder(RenderOrder.LEFT_UP)))
        .containsExactly("00", "01", "10", "11");
    assertThat(order(Grid.staggered(8, 8, Stagger.EVEN_COLUMNS)))
        .containsExactly("10", "00", "11", "01");
  }

  @Test
  void cellsWithNoAreaAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Grid.orthogonal(0, 8))
        .withMessageContaining("0x8");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Grid.staggered(1, 8, Stagger.ODD_ROWS))
        .withMessageContaining("2x2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Grid.oblique(8, 8, 8, 8))
        .withMessageContaining("no area");
  }

  private static Vec foot(Grid grid, int x, int y) {
    return Vec.of(grid.tileLeft(x, y), grid.tileBottom(x, y));
  }

  private static List<String> order(Grid grid) {
    return Stream.of(new Cell(0, 0), new Cell(1, 0), new Cell(0, 1), new Cell(1, 1))
        .sorted(Comparator.comparingLong(cell -> grid.drawOrder(cell.x(), cell.y())))
        .map(cell -> cell.x() + "" + cell.y())
        .toList();
  }
}
