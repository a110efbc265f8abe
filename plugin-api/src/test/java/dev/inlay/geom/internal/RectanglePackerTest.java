package dev.inlay.geom.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.internal.RectanglePacker.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RectanglePackerTest {
  private final RectanglePacker packer = new RectanglePacker(64, 64);

  @Test
  void equalSquaresFillThePageAndThenAreRefused() {
    for (int i = 0; i < 16; i++) {
      assertThat(packer.allocate(16, 16)).isEqualTo(new Area(i % 4 * 16, i / 4 * 16, 16, 16));
    }
    assertThat(packer.allocate(1, 1)).isNull();
    packer.release(new Area(16, 32, 16, 16));
    assertThat(packer.allocate(16, 3)).isEqualTo(new Area(16, 32, 16, 3));
  }

  @Test
  void rectanglesNeverOverlapAsTheyComeAndGo() {
    Random random = new Random(1);
    List<Area> held = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      Area area = packer.allocate(1 + random.nextInt(20), 1 + random.nextInt(20));
      if (area == null) {
        packer.release(held.remove(random.nextInt(held.size())));
      } else {
        assertThat(Math.max(area.x() + area.width(), area.y() + area.height())).isLessThan(65);
        assertThat(held).noneMatch(other -> overlap(area, other));
        held.add(area);
      }
    }
    held.forEach(packer::release);
    assertThat(packer.isEmpty()).isTrue();
    assertThat(packer.allocate(64, 64)).isEqualTo(new Area(0, 0, 64, 64));
  }

  private static boolean overlap(Area a, Area b) {
    return a.x() < b.x() + b.width()
        && b.x() < a.x() + a.width()
        && a.y() < b.y() + b.height()
        && b.y() < a.y() + a.height();
  }
}
