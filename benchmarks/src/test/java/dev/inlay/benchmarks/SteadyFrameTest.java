package dev.inlay.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.Output;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Animation;
import dev.inlay.graphics.Sprite;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.particle.ParticleEmitter;
import dev.inlay.particle.Particles;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.resource.Resource;
import dev.inlay.testing.TestGame;
import dev.inlay.tiled.Tiled;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the costs of a busy frame that do not depend on the machine's speed. */
class SteadyFrameTest {
  private static final int COLUMNS = 400;
  private static final int ROWS = 20;
  private static final int FRAMES = 300;

  @TempDir Path folder;

  /** Scrolls along animated floors, on which every other actor walks. */
  private static final class Street extends Scene {
    private final Resource<Level> level = load(Tiled.map("street.tmx"));

    @Override
    protected void onInitialize() {
      add(level.get());
      physics().setGravity(Vec.of(0, 800));
      Image sheet = Image.filled(16, 8, Color.YELLOW);
      Animation walk =
          Animation.of(
              Duration.ofMillis(100), Sprite.of(sheet, 0, 0, 8, 8), Sprite.of(sheet, 8, 0, 8, 8));
      for (int i = 0; i < 1000; i++) {
        int floor = i % 10;
        Actor actor = add(new Actor(Vec.of(8 + i / 10 * 12, floor * 32 + 12), Collider.box(8, 8)));
        actor.graphics().use(walk);
        actor.body().setType(BodyType.ACTIVE);
        actor.body().setVelocityX(floor % 2 * 120);
        if (i == 301) {
          camera().follow(actor);
          actor.addChild(new ParticleEmitter(Particles.builder().rate(500).build()));
        }
      }
    }
  }

  @Test
  void aBusyFrameMakesUnderAKilobyteOfGarbageAndAFewDrawCalls() throws IOException {
    writeStreet();
    var builder =
        Engine.builder()
            .resolution(320, 180)
            .assets(AssetRoot.folder(folder))
            .scene("street", Street::new);
    try (TestGame game = TestGame.of(builder, Output.OFFSCREEN)) {
      double start = game.step(FRAMES).scene().camera().x();
      long before = allocated();
      game.step(FRAMES);
      long bytesAFrame = (allocated() - before) / FRAMES;

      assertThat(game.scene().camera().x() - start).isGreaterThan(590);
      assertThat(game.findAll(Actor.class)).hasSize(1000).allMatch(a -> a.body().isOnGround());
      assertThat(game.find(ParticleEmitter.class).count()).isGreaterThan(100);
      assertThat(game.engine().stats().entitiesDrawn()).isGreaterThan(50);
      assertThat(bytesAFrame).isLessThan(1024);
      assertThat(game.engine().stats().drawCalls()).isLessThanOrEqualTo(12);
    }
  }

  private static long allocated() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    return threads.getCurrentThreadAllocatedBytes();
  }

  private void writeStreet() throws IOException {
    Image.generate(32, 16, (x, y) -> x < 16 ? 0xff406080 : 0xff5070a0)
        .writePng(folder.resolve("floor.png"));
    String twoRows = "0,".repeat(COLUMNS) + "1,".repeat(COLUMNS);
    String cells = twoRows.repeat(ROWS / 2);
    Files.writeString(
        folder.resolve("street.tmx"),
        """
        <map orientation="orthogonal" width="%1$d" height="%2$d" tilewidth="16" tileheight="16">
         <tileset firstgid="1" name="floor" tilewidth="16" tileheight="16" tilecount="2" columns="2">
          <image source="floor.png" width="32" height="16"/>
          <tile id="0">
           <animation><frame tileid="0" duration="50"/><frame tileid="1" duration="50"/></animation>
          </tile>
         </tileset>
         <layer name="floors" width="%1$d" height="%2$d">
          <properties><property name="solid" type="bool" value="true"/></properties>
          <data encoding="csv">%3$s</data>
         </layer>
        </map>
        """
            .formatted(COLUMNS, ROWS, cells.substring(0, cells.length() - 1)));
  }
}
