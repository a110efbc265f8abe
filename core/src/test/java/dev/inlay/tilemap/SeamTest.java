package dev.inlay.tilemap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Affine;
import dev.inlay.graphics.Sampling;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.CellArea;
import dev.inlay.level.Flip;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SeamTest {
  private static final int SIDE = 96;

  /** A sheet with no padding, whose middle tile is green among eight that are magenta. */
  private static Tileset amongMagenta(int green) {
    return Tileset.sheet(
            Image.generate(
                48, 48, (x, y) -> x / 16 == 1 && y / 16 == 1 ? green : Color.MAGENTA.toArgb()),
            16,
            16)
        .build();
  }

  @ParameterizedTest
  @CsvSource({
    "PIXEL_ART,false",
    "NEAREST,false",
    "SMOOTH,false",
    "PIXEL_ART,true",
    "NEAREST,true",
    "SMOOTH,true"
  })
  void noNeighbourBleedsAndNoSeamShowsAtAnyZoomOffsetOrAngle(Sampling sampling, boolean flattened) {
    // Half clear, so that a pixel drawn twice shows as plainly as one that is missed.
    int green = 0x8000ff00;
    Tileset tiles = amongMagenta(green);
    int far = 3_200_000;
    TileLayer.Builder layer = TileLayer.builder("grass");
    Random random = new Random(7);
    for (int i = 0; i < 80 * 80; i++) {
      layer.set(
          far + i % 80 - 40, i / 80 - 40, tiles.tile(4), Flip.ofCode(random.nextInt(8) << 29));
    }
    try (Viewer viewer = new Viewer(sampling)) {
      // A second layer, even an empty one, has the two flattened into pages.
      viewer.add(
          flattened
              ? Art.level(layer.build(), TileLayer.builder("above").build())
              : Art.level(layer.build()));
      for (int i = 0; i < 200; i++) {
        double zoom =
            i % 10 == 0 ? 0.5 * (1 + random.nextInt(8)) : 0.15 * Math.pow(50, random.nextDouble());
        // Four chunks meet near the middle of each view.
        Affine view =
            Affine.translation(
                    -16.0 * far + random.nextInt(-64, 64) / 16.0, random.nextDouble(-4, 4))
                .then(Affine.scaling(zoom, zoom))
                .then(Affine.rotation(i % 5 == 4 ? random.nextDouble(7) : 0))
                .then(Affine.translation(SIDE / 2.0, SIDE / 2.0));

        assertThat(viewer.look(view, SIDE, SIDE))
            .as("through %s", view)
            .isEqualTo(Image.filled(SIDE, SIDE, Color.argb(green)));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PIXEL_ART", "NEAREST"})
  void pixelArtMovesAsOnePieceWhileTheCameraGlides(Sampling sampling) {
    Random random = new Random(3);
    Tileset noise =
        Tileset.sheet(Image.generate(15, 15, (x, y) -> random.nextInt() | 0xff000000), 15, 15)
            .build();
    Level level =
        Art.level(
            Grid.orthogonal(15, 15),
            TileLayer.builder("a").fill(new CellArea(-9, -9, 20, 20), noise.tile(0)).build());
    try (Viewer viewer = new Viewer(sampling)) {
      viewer.add(level);
      for (double zoom : new double[] {1, 1.5, 2.37, 3}) {
        Image still = viewer.look(Affine.scaling(zoom, zoom), SIDE, SIDE).crop(20, 20, 48, 48);
        for (double moved = 0.13; moved < 12; moved += 0.73) {
          Image later =
              viewer.look(
                  Affine.scaling(zoom, zoom).then(Affine.translation(moved, moved)), SIDE, SIDE);
          int shift = (int) Math.round(moved);

          assertThat(largestDifference(still, later.crop(20 + shift, 20 + shift, 48, 48)))
              .as("zoom %s, moved %s", zoom, moved)
              .isLessThanOrEqualTo(4);
        }
      }
    }
  }

  private static int largestDifference(Image one, Image other) {
    int largest = 0;
    for (int i = 0; i < 4 * one.width() * one.height(); i++) {
      int x = i / 4 % one.width();
      int y = i / 4 / one.width();
      int shift = i % 4 * 8;
      largest =
          Math.max(
              largest,
              Math.abs((one.argb(x, y) >>> shift & 255) - (other.argb(x, y) >>> shift & 255)));
    }
    return largest;
  }
}
