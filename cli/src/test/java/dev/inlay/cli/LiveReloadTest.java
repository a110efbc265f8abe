package dev.inlay.cli;

import static dev.inlay.cli.Specimen.LEFT_TILE;
import static dev.inlay.cli.Specimen.RIGHT_TILE;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.Actor;
import dev.inlay.Engine;
import dev.inlay.Output;
import dev.inlay.Scene;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.level.Level;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.resource.Assets;
import dev.inlay.resource.Loader;
import dev.inlay.resource.Resource;
import dev.inlay.sprite.SpriteSheet;
import dev.inlay.support.Needs;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.Spawners;
import dev.inlay.tilemap.TileMap;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Real files are saved under a running game, which has the bundled plugins and draws real pixels.
 */
@Timeout(120)
class LiveReloadTest {
  private static final String MAP =
      """
      <map orientation="orthogonal" width="4" height="4" tilewidth="16" tileheight="16">
       <tileset firstgid="1" source="tiles.tsx"/>
       <layer name="Walls" width="4" height="4">
        <properties><property name="solid" type="bool" value="true"/></properties>
        <data encoding="csv">0,0,0,0, 0,0,0,0, 0,0,0,0, 0,0,0,1</data>
       </layer>
       <objectgroup name="Things"><object id="1" template="chest.tx" x="8" y="24"/></objectgroup>
      </map>
      """;
  private static final String TILESET =
      "<tileset name=\"t\" tilewidth=\"16\" tileheight=\"16\"><image source=\"tiles.png\"/></tileset>";
  private static final String TEMPLATE =
      "<template><object name=\"closed\" type=\"Chest\"/></template>";
  private static final Path FOX =
      Needs.projectRoot().resolve("samples/game-template/src/main/resources/player.aseprite");

  @TempDir Path folder;
  private final Room room = new Room();
  private TestGame game;
  private int reloads;

  private static final class Room extends Scene {
    final Resource<Level> level = load(Asset.of(Level.class, "map.tmx"));
    final Resource<Image> badge = load(Assets.image("badge.png"));
    final Resource<SpriteSheet> fox = load(Asset.of(SpriteSheet.class, "fox.aseprite"));
    final Actor player = new Actor(new Vec(8, 56), Collider.box(8, 8));

    @Override
    protected void onInitialize() {
      TileMap map =
          add(
              level.get(),
              Spawners.create()
                  .on(
                      "Chest",
                      at -> {
                        Actor chest = new Actor(at.position());
                        chest.setName("chest " + at.name());
                        return chest;
                      }));
      map.on(TileMap.Reloaded.class, event -> map.respawn());
      add(player).body().setType(BodyType.ACTIVE);
      player.graphics().use(badge.get());
      add(new Actor(new Vec(40, 24))).graphics().use(fox.get());
      camera().setPosition(32, 32);
    }
  }

  @BeforeEach
  void start() throws IOException {
    Specimen.TILED_XML.writeTo(folder);
    save("map.tmx", MAP);
    save("tiles.tsx", TILESET);
    save("chest.tx", TEMPLATE);
    Image.filled(8, 8, Color.RED).writePng(folder.resolve("badge.png"));
    Files.copy(FOX, folder.resolve("fox.aseprite"));
    game =
        TestGame.of(
            Engine.builder()
                .resolution(64, 64)
                .windowSize(64, 64)
                .assets(AssetRoot.folder(folder))
                .liveReload(true)
                .scene("room", () -> room),
            Output.OFFSCREEN);
    room.loader().on(Resource.Reloaded.class, event -> reloads++);
  }

  @AfterEach
  void stop() {
    game.close();
  }

  private void save(String name, String text) throws IOException {
    save(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** As Tiled saves: to another name, and then by rename. */
  private void save(String name, byte[] data) throws IOException {
    Files.move(Files.write(folder.resolve("draft"), data), folder.resolve(name), ATOMIC_MOVE);
  }

  private void playUntil(BooleanSupplier done) throws InterruptedException {
    while (!done.getAsBoolean()) {
      Thread.sleep(10);
      game.step();
    }
  }

  private void awaitReload() throws InterruptedException {
    int before = reloads;
    playUntil(() -> reloads > before);
    game.step();
  }

  private int pixel(int x, int y) {
    return game.screenshot().argb(x, y);
  }

  @Test
  void aSavedMapSwapsTilesAndCollidersWithThePlayerWhereItWas() throws Exception {
    room.player.setPosition(12, 56);

    save("map.tmx", MAP.replace("0,0,0,1", "0,0,2,0"));
    awaitReload();

    assertThat(room.player.position()).isEqualTo(new Vec(12, 56));
    assertThat(pixel(40, 56)).isEqualTo(RIGHT_TILE);
    assertThat(pixel(56, 56)).isNotEqualTo(LEFT_TILE);
    room.player.setVelocity(new Vec(100, 0));
    game.advance(Duration.ofSeconds(1));
    assertThat(room.player.x()).isBetween(27.9, 28.1);
  }

  @Test
  void aSavedTilesetOrItsPictureRedrawsTheMap() throws Exception {
    assertThat(pixel(56, 56)).isEqualTo(LEFT_TILE);

    Image.filled(32, 16, Color.GREEN).writePng(folder.resolve("tiles.png"));
    awaitReload();
    assertThat(pixel(56, 56)).isEqualTo(Color.GREEN.toArgb());

    save("tiles.tsx", TILESET.replace("tiles.png", "spritesheet.png"));
    awaitReload();
    assertThat(pixel(56, 56)).isEqualTo(LEFT_TILE);
  }

  @Test
  void aSavedTemplateLetsTheGameRespawnItsObjects() throws Exception {
    save("chest.tx", TEMPLATE.replace("closed", "open"));
    awaitReload();

    assertThat(room.find("chest open")).isPresent();
    assertThat(room.find("chest closed")).isEmpty();
  }

  @Test
  void savedPicturesAndAsepriteFilesSwapOnTheirActors() throws Exception {
    Image.filled(8, 8, Color.BLUE).writePng(folder.resolve("badge.png"));
    awaitReload();
    assertThat(pixel(8, 56)).isEqualTo(Color.BLUE.toArgb());

    // Bytes 8 and 9 of an Aseprite file are its width, and a wider canvas moves the fox to the
    // left.
    Image before = game.screenshot().crop(24, 8, 32, 32);
    byte[] wider = Files.readAllBytes(FOX);
    wider[8] += 16;
    save("fox.aseprite", wider);
    awaitReload();
    assertThat(before.pixels().get(16 * 32 + 16)).isNotEqualTo(before.argb(0, 0));
    assertThat(game.screenshot().crop(16, 8, 32, 32)).isEqualTo(before);
  }

  @Test
  void aHalfWrittenFileKeepsTheOldMapAndShowsTheErrorUntilTheNextGoodSave() throws Exception {
    List<Loader.ReloadFailed> failures = new ArrayList<>();
    room.loader().on(Loader.ReloadFailed.class, failures::add);
    int background = pixel(0, 0);

    Files.writeString(folder.resolve("map.tmx"), MAP.substring(0, 200));
    playUntil(() -> !failures.isEmpty());

    assertThat(failures.get(0).error()).hasMessageStartingWith("map.tmx:");
    assertThat(Color.argb(pixel(0, 0)).red()).isGreaterThan(Color.argb(background).red() + 50);
    assertThat(game.find(TileMap.class).tileLayer("Walls").hasTile(3, 3)).isTrue();

    save("map.tmx", MAP.replace("0,0,0,1", "0,0,0,2"));
    awaitReload();
    assertThat(pixel(0, 0)).isEqualTo(background);
    assertThat(pixel(56, 56)).isEqualTo(RIGHT_TILE);
  }

  @Test
  void twoHundredReloadsLeaveNothingBehindOnTheHeapOrTheGpu() throws Exception {
    game.step(2);
    List<Integer> atFirst = holdings();
    List<WeakReference<Object>> old = new ArrayList<>();
    byte[] fox = Files.readAllBytes(FOX);

    for (int round = 1; reloads < 200; round++) {
      room.loader().resources().forEach(resource -> old.add(new WeakReference<>(resource.get())));
      old.add(new WeakReference<>(room.level.get().tileset("t").image().orElseThrow()));
      old.add(new WeakReference<>(room.fox.get().pages().get(0)));
      Image.filled(32, 16, Color.rgb(round)).writePng(folder.resolve("tiles.png"));
      Image.filled(8, 8, Color.rgb(round)).writePng(folder.resolve("badge.png"));
      save("fox.aseprite", fox);
      int wanted = reloads + 3;
      playUntil(() -> reloads >= wanted);
    }
    game.step(2);
    List<Integer> atLast = holdings();
    System.gc();

    assertThat(atLast).isEqualTo(atFirst);
    assertThat(old).allMatch(value -> value.refersTo(null));
  }

  private List<Integer> holdings() {
    return List.of(
        game.engine().stats().textures(), game.engine().stats().meshes(), room.world().size());
  }
}
