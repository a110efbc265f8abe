package com.example.maze;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.geom.Vec;
import dev.inlay.level.Level;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.ImportRunner;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MazeImporterTest {
  private final ImportRunner runner = ImportRunner.of(new MazeImporter());

  @Test
  void wallsAreSolidAndThePlayerStartsInTheMiddleOfItsCell() {
    Level level = runner.withRoots(AssetRoot.classPath()).read(Asset.of(Level.class, "small.maze"));

    assertTrue(level.tileLayer("walls").isSolid());
    assertEquals(20, level.tileLayer("walls").cells().count());
    assertEquals("Player", level.objects().get(0).className());
    assertEquals(new Vec(24, 24), level.objects().get(0).position());
  }

  @Test
  void anUnknownCellIsReportedWithItsLine() {
    AssetRoot files = AssetRoot.memory(Map.of("bad.maze", "###\n#?#\n".getBytes(UTF_8)));

    ImportException error =
        assertThrows(
            ImportException.class,
            () -> runner.withRoots(files).read(Asset.of(Level.class, "bad.maze")));

    assertEquals("bad.maze:2: \"?\" is not a cell. Use #, ., P or C.", error.getMessage());
  }
}
