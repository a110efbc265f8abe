package dev.inlay.tilemap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.tilemap.internal.layer.CellStore;
import dev.inlay.tilemap.internal.layer.LongMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LongMapTest {
  @Test
  void itAgreesWithAHashMapThroughRandomPutsAndRemovals() {
    LongMap<Integer> map = new LongMap<>();
    Map<Long, Integer> oracle = new HashMap<>();
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      long key = CellStore.key(random.nextInt(600) - 300, random.nextInt(600) - 300);
      assertThat(map.get(key)).isEqualTo(oracle.get(key));
      if (random.nextBoolean()) {
        map.put(key, i);
        oracle.put(key, i);
      } else {
        map.remove(key);
        oracle.remove(key);
      }
    }
  }
}
