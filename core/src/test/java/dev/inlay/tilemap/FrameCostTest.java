package dev.inlay.tilemap;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.inlay.desktop.internal.window.Window;
import dev.inlay.ecs.World;
import dev.inlay.geom.Affine;
import dev.inlay.graphics.DisplayMode;
import dev.inlay.graphics.Sampling;
import dev.inlay.graphics.Screen;
import dev.inlay.graphics.internal.Renderer;
import dev.inlay.graphics.internal.device.Device;
import dev.inlay.graphics.internal.device.NullDevice;
import dev.inlay.graphics.internal.scene.RenderWorld;
import dev.inlay.graphics.internal.screen.WindowScreen;
import dev.inlay.image.Color;
import dev.inlay.level.Cells;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.Palette;
import dev.inlay.level.TileAnimation;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What a frame of a map costs, in counts that do not depend on the machine. */
class FrameCostTest {
  private final Screen screen =
      new WindowScreen(Window.none(1280, 720), 1280, 720, DisplayMode.FIXED);

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final World world = new World();
  private final RenderWorld stage = RenderWorld.install(world);
  private Renderer renderer = new Renderer(new NullDevice(), Sampling.PIXEL_ART);

  private static Level square(int side, Tileset tiles) {
    return Art.level(
        TileLayer.builder("a")
            .cells(Palette.of(tiles), Cells.generate(side, side, (x, y) -> 1 + (x + y) % 4))
            .build());
  }

  private Renderer.Stats frame(Affine view) {
    draw(view);
    return renderer.stats();
  }

  private void draw(Affine view) {
    world.update(1 / 60.0);
    renderer.beginFrame(screen, Color.BLACK, 0);
    renderer.draw(stage, view, 1);
    renderer.endFrame();
  }

  @Test
  void aFrameDrawsTheSameOnAMapOfAHundredTimesTheArea() {
    TileMap small = world.add(new TileMap(square(100, Art.TILES)));
    Renderer.Stats ofSmall = frame(Affine.translation(-8, -8));
    small.kill();
    world.add(new TileMap(square(1000, Art.TILES)));

    assertThat(frame(Affine.translation(-8, -8))).isEqualTo(ofSmall);
    // 81 by 46 cells lie in three by two chunks, which share one call.
    assertThat(List.of(ofSmall.drawCalls(), ofSmall.quads())).containsExactly(1, 3 * 32 * 46);
  }

  /** Has the renderer report the arguments of each call of one method of its device. */
  private void spyOn(String name, Consumer<Object[]> listener) {
    Device silent = new NullDevice();
    renderer =
        new Renderer(
            (Device)
                Proxy.newProxyInstance(
                    Device.class.getClassLoader(),
                    new Class<?>[] {Device.class},
                    (proxy, method, arguments) -> {
                      if (method.getName().equals(name)) {
                        listener.accept(arguments);
                      }
                      return method.invoke(silent, arguments);
                    }),
            Sampling.PIXEL_ART);
  }

  @Test
  void changingOneCellRebuildsOneChunkAndAStillFrameNone() {
    int[] uploads = {0};
    spyOn("writeMesh", arguments -> uploads[0]++);
    TileMap map = world.add(new TileMap(square(100, Art.TILES)));
    frame(Affine.IDENTITY);
    uploads[0] = 0;
    frame(Affine.IDENTITY);
    assertThat(uploads[0]).isZero();
    map.tileLayer("a").set(32, 31, Art.TILES.tile(0));
    frame(Affine.IDENTITY);

    assertThat(uploads[0]).isEqualTo(1);
  }

  @Test
  void theGpuHoldsOnlyWhatIsNearTheCamera() {
    int[] room = {0};
    spyOn("resizeMesh", arguments -> room[0] = (int) arguments[1]);
    world.add(new TileMap(square(1000, Art.TILES)));
    frame(Affine.scaling(0.1, 0.1));
    assertThat(room[0]).isGreaterThan(800 * 450);
    for (int step = 0; step < 300; step++) {
      assertThat(frame(Affine.translation(-step * 47, -step * 49)).meshes()).isEqualTo(1);
      // At most five by four chunks are near the view, and the mesh grows by doubling.
      assertThat(room[0]).isLessThanOrEqualTo(2 * 5 * 4 * 32 * 32);
    }
  }

  @Test
  void rowsThatOverlapAcrossChunksStillTakeOneDrawCall() {
    world.add(
        new TileMap(
            Art.level(
                Grid.hexagonal(16, 16, 8, Grid.Stagger.ODD_ROWS),
                square(100, Art.TILES).tileLayer("a"))));

    Renderer.Stats stats = frame(Affine.IDENTITY);

    assertThat(stats.quads()).isGreaterThan(80 * 60);
    assertThat(stats.drawCalls()).isEqualTo(1);
  }

  @Test
  void scrollingOverAnimatedTilesMakesNoGarbage() {
    Tileset water =
        Art.plain(16, 16)
            .tile(0, tile -> tile.animation(TileAnimation.of(Duration.ofMillis(50), 0, 1, 2)))
            .build();
    world.add(new TileMap(square(400, water)));
    Affine[] views = new Affine[600];
    Arrays.setAll(views, i -> Affine.translation(-i * 7.3, -i * 6.1));
    for (int i = 0; i < 300; i++) {
      draw(views[i]);
    }
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 300; i < 600; i++) {
      draw(views[i]);
    }

    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 300)
        .as("bytes a frame")
        .isLessThan(32);
  }

  @Test
  void stillLayersScrollAsAFewPagesWithoutGarbageAndAnEditRepaintsOne() {
    TileLayer layer = square(400, Art.TILES).tileLayer("a");
    TileMap map = world.add(new TileMap(Art.level(layer, layer, layer)));
    Affine[] views = new Affine[900];
    Arrays.setAll(views, i -> Affine.translation(-i * 5.3, -i * 4.1));
    Arrays.stream(views, 0, 600).forEach(this::draw);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 600; i < 900; i++) {
      draw(views[i]);
    }
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / 300)
        .as("bytes a frame")
        .isLessThan(64);

    frame(Affine.IDENTITY);
    // 1280 by 720 is five by three pages of 256.
    assertThat(frame(Affine.IDENTITY).quads()).isEqualTo(15);
    assertThat(renderer.stats().textures()).as("the sheet of pages, and the atlas").isEqualTo(2);
    map.tileLayers().get(1).clear(8, 8);
    Renderer.Stats edited = frame(Affine.IDENTITY);
    // The page and its frame reach into 17 rows of one chunk of each layer.
    assertThat(edited.quads()).isEqualTo(15 + 3 * 17 * 32 - 1);
    assertThat(edited.drawCalls()).as("the pages, and one chunk of each layer").isEqualTo(1 + 3);
  }

  @Test
  void aMapSharesItsLevelsCellsRatherThanCopyingThem() {
    Level level = square(1000, Art.TILES);
    world.add(new TileMap(square(1, Art.TILES)));
    long before = threads.getCurrentThreadAllocatedBytes();
    world.add(new TileMap(level));

    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
        .as("bytes for a million cells")
        .isLessThan(200_000);
  }

  @Test
  void twoChunksFarApartCostTwoChunksEvenWhenBothAreInView() {
    world.add(
        new TileMap(
            Art.level(
                Grid.hexagonal(16, 16, 8, Grid.Stagger.ODD_ROWS),
                TileLayer.builder("a")
                    .set(0, 0, Art.TILES.tile(0))
                    .set(100_000_000, 100_000_000, Art.TILES.tile(0))
                    .build())));

    assertThat(frame(Affine.scaling(1e-7, 1e-7)).quads()).isEqualTo(2);
  }
}
