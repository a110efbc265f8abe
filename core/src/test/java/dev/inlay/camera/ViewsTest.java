package dev.inlay.camera;

import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.image;
import static dev.inlay.graphics.Pictures.sprite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.Actor;
import dev.inlay.DrawSystem;
import dev.inlay.Engine;
import dev.inlay.Output;
import dev.inlay.Scene;
import dev.inlay.ScreenElement;
import dev.inlay.Views;
import dev.inlay.desktop.internal.window.GlFixture;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.Material;
import dev.inlay.graphics.Parallax;
import dev.inlay.graphics.PostDraw;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.input.Pointer;
import dev.inlay.input.PointerButton;
import dev.inlay.level.Grid;
import dev.inlay.level.Level;
import dev.inlay.level.TileLayer;
import dev.inlay.level.Tileset;
import dev.inlay.support.Garbage;
import dev.inlay.testing.TestGame;
import dev.inlay.tilemap.TileMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Several views of one scene, on a screen of 8 by 4 pixels. */
class ViewsTest {
  private static final Rect LEFT = new Rect(0, 0, 4, 4);
  private static final Rect RIGHT = new Rect(4, 0, 4, 4);
  private static final Material INVERT =
      Material.of("invert", "vec4 shade(vec2 uv) { return vec4(1 - source(uv).rgb, 1); }");

  private TestGame game;
  private Scene scene;
  private Views views;

  @BeforeEach
  void start() {
    GlFixture.open(1, 1).close();
    game =
        TestGame.of(
            Engine.builder()
                .resolution(8, 4)
                .windowSize(8, 4)
                .background(Color.BLACK)
                .scene("main", Scene::new),
            Output.OFFSCREEN);
    scene = game.scene();
    views = Views.of(scene);
  }

  @AfterEach
  void stop() {
    if (game != null) {
      game.close();
    }
  }

  @Test
  void eachHalfOfASplitScreenShowsItsOwnCameraBeneathOneHud() {
    put(0, 0, "RRRRRR");
    put(1000, 1, "GGG");
    scene.add(new ScreenElement(Vec.of(3, 3))).graphics().use(sprite("WW"));
    split(Vec.of(1001, 2));

    assertShows(frame(), "RRRR....", ".....GGG", "", "...WW");
  }

  @Test
  void aViewCoversWhatLiesBeneathItUnlessItsBackgroundIsClear() {
    put(0, 0, "RRRRRRRR");
    View inset = views.add(new Rect(2, 0, 2, 2));
    inset.camera().setPosition(500, 500);
    assertShows(frame(), "RR..RRRR");

    inset.setBackground(Color.TRANSPARENT);
    assertShows(frame(), "RRRRRRRR");
    inset.setBackground(Color.BLUE);
    assertShows(frame(), "RRBBRRRR", "..BB");
    inset.remove();
    assertShows(frame(), "RRRRRRRR");
  }

  @Test
  void parallaxIsMeasuredFromEachViewsOwnCamera() {
    scene.add(new Actor()).graphics().use(Parallax.of(sprite("Y"), 0.5, 1));
    split(Vec.of(-2, 2));

    // Each camera is 2 px from the origin, so the layer shows 1 px from each view's middle.
    assertShows(frame(), ".Y.....Y");
  }

  @Test
  void aMapShowsInViewsThatAreFarApartAndTakesAChangeInBoth() {
    Tileset tiles = Tileset.sheet(image("RGB"), 1, 1).build();
    TileMap map =
        scene.add(
            Level.builder(Grid.orthogonal(1, 1))
                .layer(TileLayer.builder("ground").rows("##", Map.of('#', tiles.tile(0))).build())
                .layer(TileLayer.builder("top").rows(".#", Map.of('#', tiles.tile(1))).build())
                .build());
    map.tileLayer("ground").set(5000, 0, tiles.tile(2));
    View right = split(Vec.of(5002, 2));
    assertShows(frame(), "RG..B");

    map.tileLayer("top").set(0, 1, tiles.tile(2));
    map.tileLayer("top").set(5001, 1, tiles.tile(0));
    assertShows(frame(), "RG..B", "B....R");

    right.setFilter(entity -> entity != map);
    assertShows(frame(), "RG", "B");
    right.setFilter(entity -> entity == map);
    assertShows(frame(), "RG..B", "B....R");
  }

  @Test
  void aFilterHidesEntitiesAndTheirHooksFromOneView() {
    Actor secret = put(0, 0, "R");
    secret.on(PostDraw.class, event -> event.draw().fillRect(0, 1, 1, 1, Color.BLUE));
    put(1, 0, "G");
    split(Vec.of(2, 2)).setFilter(entity -> entity != secret);

    assertShows(frame(), "RG...G", "B");
  }

  @Test
  void anOffscreenViewIsALivePictureThatLeavesItselfOut() {
    Actor dot = put(0, 0, "R");
    View mirror = views.addOffscreen(3, 2);
    mirror.setBackground(Color.BLUE);
    Actor glass = scene.add(new Actor(Vec.of(2, 1)));
    glass.graphics().use(mirror.graphic());
    glass.graphics().setAnchor(Vec.ZERO);
    assertShows(frame(), "R", "..RBB", "..BBB");

    dot.teleport(Vec.of(1, 1));
    assertShows(frame(), "", ".RBBB", "..BRB");

    mirror.setEnabled(false);
    dot.teleport(Vec.ZERO);
    assertShows(frame(), "R", "..BBB", "..BRB");
  }

  @Test
  void aPointerHitsWhatTheViewUnderItShows() {
    List<String> clicks = new ArrayList<>();
    Actor near = put(1, 1, "R");
    Actor far = put(1001, 1, "G");
    near.on(Pointer.Clicked.class, click -> clicks.add("near " + click.worldPosition().x()));
    far.on(Pointer.Clicked.class, click -> clicks.add("far " + click.worldPosition().x()));
    View right = split(Vec.of(1002, 2));
    game.step().click(Vec.of(1.5, 1.5)).click(Vec.of(5.5, 1.5));
    right.setFilter(entity -> entity != far);
    game.click(Vec.of(5.5, 1.5));
    right.remove();
    near.teleport(Vec.of(5, 1));
    game.click(Vec.of(5.5, 1.5));

    assertThat(clicks).containsExactly("near 1.5", "far 1001.5");
  }

  @Test
  void aDragStaysInTheViewWhereItBegan() {
    Actor card = put(1, 1, "R");
    card.on(Pointer.Dragged.class, drag -> card.setPosition(card.position().plus(drag.delta())));
    split(Vec.of(1002, 2));
    game.step().pointAt(Vec.of(1.5, 1.5)).hold(PointerButton.LEFT).step();
    game.pointAt(Vec.of(6.5, 1.5)).step();

    assertThat(card.position()).isEqualTo(Vec.of(6, 1));
  }

  @Test
  void aPointerReachesThroughAMinimapOnceThatIsPickable() {
    View map = views.addOffscreen(2, 2);
    map.camera().setPosition(100, 100);
    map.camera().setZoom(0.1);
    ScreenElement frame = scene.add(new ScreenElement(Vec.of(4, 0)));
    frame.graphics().use(map.graphic());
    frame.setScale(Vec.of(2, 2));
    game.step().pointAt(Vec.of(7, 1)).step();
    assertThat(scene.input().pointer().worldPosition()).isEqualTo(Vec.of(7, 1));

    map.setPickable(true);
    assertThat(scene.input().pointer().worldPosition()).isEqualTo(Vec.of(105, 95));
  }

  @Test
  void aViewsPostProcessorsSpareTheHudAndTheOtherViews() {
    put(0, 0, "R");
    scene.add(new ScreenElement(Vec.of(7, 3))).graphics().use(sprite("R"));
    View right = split(Vec.of(2, 2));
    right.postProcessors().add(INVERT);
    assertShows(frame(), "R...CWWW", "....WWWW", "....WWWW", "....WWWR");

    game.engine().postProcessors().add(INVERT);
    assertShows(frame(), "CWWWR...", "WWWW", "WWWW", "WWWW...C");
  }

  @Test
  void anOffscreenViewGoesThroughItsPostProcessorsInOrder() {
    put(100, 100, "R");
    View map = views.addOffscreen(2, 2);
    map.camera().setPosition(101, 101);
    map.postProcessors().add(INVERT);
    map.postProcessors()
        .add(
            Material.of(
                "no blue", "vec4 shade(vec2 uv) { return source(uv) * vec4(1, 1, 0, 1); }"));
    scene.add(new ScreenElement()).graphics().use(map.graphic());

    assertShows(frame(), "GY", "YY");
  }

  @Test
  void aSystemAfterTheWorldLiesBetweenTheWorldAndTheHud() {
    put(0, 0, "RRRR");
    scene.add(new ScreenElement(Vec.of(2, 0))).graphics().use(sprite("WW"));
    scene.addDrawSystem(draw -> draw.fillRect(3, 0, 1, 1, Color.GREEN));
    scene.addDrawSystem(DrawSystem.afterWorld(draw -> draw.fillRect(1, 0, 3, 1, Color.BLUE)));

    assertShows(frame(), "RBWG");
  }

  @Test
  void aScenesHooksRunOnceForEachViewAndKnowWhich() {
    View right = split(Vec.of(1002, 2));
    View map = views.addOffscreen(2, 2);
    List<View> seen = new ArrayList<>();
    List<Double> leftEdges = new ArrayList<>();
    scene.addDrawSystem(
        draw -> {
          seen.add(views.current());
          leftEdges.add(draw.visibleArea().x());
        });
    game.step();

    assertThat(seen).containsExactly(map, views.main(), right);
    assertThat(leftEdges).containsExactly(0.0, 0.0, 1000.0);
    assertThat(views.current()).isSameAs(views.main());
  }

  @Test
  void anEntityClipsItsDescendantsInDrawingAndInPicking() {
    List<Vec> clicks = new ArrayList<>();
    Actor window = put(2, 1, "W");
    Actor list = window.addChild(new Actor());
    Actor row = list.addChild(new Actor(Vec.of(-2, 1)));
    row.graphics().use(sprite("RRRRRR"));
    row.graphics().setAnchor(Vec.ZERO);
    row.on(Pointer.Clicked.class, click -> clicks.add(click.screenPosition()));
    window.graphics().setChildClip(new Rect(1, 0, 2, 2));
    assertShows(frame(), "", "..W", "...RR");
    game.click(Vec.of(1.5, 2.5)).click(Vec.of(3.5, 2.5));
    assertThat(clicks).containsExactly(Vec.of(3.5, 2.5));

    list.graphics().setChildClip(new Rect(2, 0, 5, 5));
    assertShows(frame(), "", "..W", "....R");
    list.graphics().clearChildClip();
    window.graphics().clearChildClip();
    assertShows(frame(), "", "..W", "RRRRRR");
  }

  @Test
  void aFrameOfThreeViewsThatFollowAnActorMakesUnderAKilobyteOfGarbageForEach() {
    Actor player = put(0, 0, "R");
    player.setVelocity(7, 3);
    scene.camera().follow(player);
    split(Vec.ZERO).camera().follow(player);
    views.addOffscreen(2, 2).camera().follow(player);

    assertThat(Garbage.bytesPerRun(500, game::step)).isLessThan(3 * 1024);
  }

  @Test
  void misuseIsRefusedWithTheWayOut() {
    assertThatThrownBy(() -> views.add(new Rect(0, 0, 0, 4))).hasMessageContaining("view's area");
    assertThatThrownBy(() -> views.addOffscreen(0, 4)).hasMessageContaining("view's size");
    assertThatThrownBy(() -> views.main().graphic()).hasMessageContaining("addOffscreen");
    assertThatThrownBy(() -> views.main().remove()).hasMessageContaining("setEnabled");
    assertThat(views.all()).containsExactly(views.main());
  }

  private View split(Vec rightLooksAt) {
    views.main().setArea(LEFT);
    View right = views.add(RIGHT);
    right.camera().setPosition(rightLooksAt);
    return right;
  }

  private Actor put(double x, double y, String row) {
    Actor actor = scene.add(new Actor(Vec.of(x, y)));
    actor.graphics().use(sprite(row));
    actor.graphics().setAnchor(Vec.ZERO);
    return actor;
  }

  private Image frame() {
    return game.step().screenshot();
  }
}
