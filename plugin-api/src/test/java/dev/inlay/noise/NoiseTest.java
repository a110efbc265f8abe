package dev.inlay.noise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.CellArea;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NoiseTest {
  private static final Noise RAMP = (x, y, z) -> x / 4 + 10 * y;

  @Test
  void eachCellGetsTheTileOfTheHighestThresholdThatItReaches() {
    Tileset tiles = Tileset.sheet(Image.filled(2, 1, Color.RED), 1, 1).build();

    TileLayer layer =
        RAMP.toTileLayer(
                "land", new CellArea(-3, 0, 7, 1), Map.of(-0.5, tiles.tile(1), 0.25, tiles.tile(0)))
            .build();

    assertThat(
            IntStream.range(-3, 5)
                .mapToObj(x -> layer.tileAt(x, 0).map(cell -> cell.tile().id()).orElse(-1)))
        .containsExactly(-1, 1, 1, 1, 0, 0, 0, -1);
  }

  @Test
  void aGridIsFilledRowByRow() {
    double[] values = new double[4];

    RAMP.fillGrid(values, 2, 4, 1, 2);

    assertThat(values).containsExactly(11, 11.5, 31, 31.5);
  }

  @Test
  void settingsWithTheSameValuesAreEqual() {
    assertThat(NoiseSettings.seeded(0).withOctaves(2))
        .isEqualTo(NoiseSettings.DEFAULT.withOctaves(2).withSeed(0))
        .isNotEqualTo(NoiseSettings.DEFAULT.withOctaves(2));
  }
}
