package dev.inlay.graphics;

import static dev.inlay.graphics.Pictures.assertNear;
import static dev.inlay.graphics.Pictures.assertShows;
import static dev.inlay.graphics.Pictures.sprite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.internal.WorldControl;
import dev.inlay.geom.Affine;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.graphics.internal.paint.Painter;
import dev.inlay.graphics.internal.scene.HitTest;
import dev.inlay.graphics.internal.scene.TileGraphic;
import dev.inlay.image.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Who is drawn, where, and in what order. */
class OrderTest {
  @RegisterExtension final Easel easel = new Easel(8, 6);
  private final Sprite red = sprite("RR", "RR");
  private final Sprite green = sprite("GG", "GG");

  @Test
  void aHigherZIsInFrontAndTiesKeepTheOrderAdded() {
    Entity first = easel.add(red, 1, 1);
    easel.add(green, 2, 1);
    assertShows(easel.frame(), "RGG", "RGG");
    first.transform().setZ(0.5);
    assertShows(easel.frame(), "RRG", "RRG");
    first.transform().setZ(0);
    assertShows(easel.frame(), "RGG", "RGG");
  }

  @Test
  void theOrderStaysRightAsEntitiesComeGoAndMove() {
    easel.stage.setSortedByY(true);
    Random random = new Random(6);
    List<Entity> living = new ArrayList<>();
    for (int round = 0; round < 300; round++) {
      living.add(easel.add(red, 0, random.nextInt(4)));
      Entity chosen = living.get(random.nextInt(living.size()));
      switch (random.nextInt(4)) {
        case 0 -> chosen.transform().setZ(random.nextInt(3));
        case 1 -> chosen.transform().setPosition(0, random.nextInt(4));
        case 2 -> chosen.replaceComponent(new Graphics(green));
        default -> {
          chosen.kill();
          living.remove(chosen);
        }
      }
      easel.world.settle();
      List<Entity> expected = new ArrayList<>(living);
      expected.sort(
          Comparator.<Entity>comparingDouble(e -> e.transform().z())
              .thenComparingDouble(e -> e.transform().y()));
      assertThat(easel.stage.drawOrder()).isEqualTo(expected);
      assertThat(expected).isSortedAccordingTo(easel.stage::compareDrawOrder);
    }
  }

  @Test
  void sortingByYUsesTheOffsetAndKeepsChildrenWithTheirParent() {
    Entity lower = easel.add(red, 1, 2);
    Entity upper = easel.add(green, 1, 1);
    Entity hat = lower.addChild(new Entity());
    hat.addComponent(new Graphics(sprite("B")));
    hat.transform().setPosition(0.5, -1.5);
    lower.component(Graphics.class).setSortedByY(true);
    upper.component(Graphics.class).setSortedByY(true);
    assertShows(easel.frame(), "GB", "RR", "RR");
    upper.component(Graphics.class).setSortOffset(2);
    assertShows(easel.frame(), "GG", "GG", "RR");
  }

  @Test
  void screenSpaceIgnoresTheCameraAndLiesOverTheWorldUnlessItsZIsNegative() {
    Entity hud = easel.add(red, 1, 1);
    hud.transform().setScreenSpace(true);
    easel.add(green, 102, 1).transform().setZ(50);
    easel.view = Affine.translation(-100, 0);
    assertShows(easel.frame(), "RRG", "RRG");
    hud.transform().setZ(-1);
    assertShows(easel.frame(), "RGG", "RGG");
  }

  @Test
  void childrenInheritPoseOpacityAndVisibilityEvenWhenAdoptedLater() {
    Entity parent = easel.world.add(new Entity());
    parent.transform().setPosition(4, 0);
    parent.transform().setRotation(Math.PI / 2);
    Entity child = easel.add(red, 1, 1);
    assertShows(easel.frame(), "RR", "RR");
    parent.addChild(child);
    assertShows(easel.frame(), "..RR", "..RR");
    Graphics above = new Graphics();
    parent.addComponent(above);
    above.setOpacity(0.5);
    child.component(Graphics.class).setOpacity(0.5);
    assertNear(easel.frame().color(2, 0), Color.rgb(64, 0, 0));
    above.setVisible(false);
    assertShows(easel.frame());
  }

  @Test
  void aFrameBetweenTwoStepsShowsTheEntityOnItsWay() {
    Entity entity = easel.add(red, 1, 1);
    easel.step(1);
    WorldControl.of(easel.world).beginStep();
    entity.transform().setPosition(5, 1);
    easel.fraction = 0.25;
    assertShows(easel.frame(), ".RR", ".RR");
  }

  @Test
  void whatIsOffScreenIsNeitherDrawnNorUploaded() {
    easel.add(sprite("B"), 100, 0);
    easel.add(ShapeGraphic.circle(3), 0, -50);
    easel.add(red, -1, 1);
    easel.add(green.withSize(40, 2), 7, 22).transform().setRotation(Math.PI / 2);
    assertShows(easel.frame(), "", "", "......GG", "......GG", "......GG", "......GG");
    assertThat(easel.renderer.stats().entitiesDrawn()).isEqualTo(1);
    assertThat(easel.renderer.stats().textures()).isEqualTo(1);
  }

  @Test
  void aPointHitsATurnedGraphicOnlyWithinItsBounds() {
    Entity bar = easel.add(red.withSize(10, 2), 20, 20);
    bar.transform().setRotation(Math.PI / 4);
    HitTest test = new HitTest(easel.stage);

    test.aim(Vec.of(23, 23), Affine.IDENTITY, new Rect(0, 0, 8, 6));
    assertThat(test.hitsGraphic(bar)).isTrue();
    test.aim(Vec.of(23, 17), Affine.IDENTITY, new Rect(0, 0, 8, 6));
    assertThat(test.hitsGraphic(bar)).isFalse();
    bar.component(Graphics.class).setVisible(false);
    assertThat(test.isHidden(bar)).isTrue();
  }

  @Test
  void entitiesSortedByYStandAmongTheRowsOfTiles() {
    List<String> calls = new ArrayList<>();
    TileGraphic tiles =
        new TileGraphic() {
          @Override
          public Rect bounds() {
            return UNBOUNDED;
          }

          @Override
          public void draw(Draw draw) {
            calls.add("all");
          }

          @Override
          public double drawBetween(Painter painter, double fromY, double toY) {
            calls.add(fromY + " to " + toY);
            return toY;
          }

          @Override
          public void release() {
            calls.add("release");
          }
        };
    easel.add(red, 0, 3).on(PreDraw.class, event -> calls.add("actor"));
    Entity layer = easel.add(tiles, 0, 0);
    easel.draw();
    easel.stage.setSortedByY(true);
    easel.draw();
    layer.kill();
    easel.world.settle();
    assertThat(calls)
        .containsExactly("actor", "all", "-Infinity to 3.0", "actor", "3.0 to Infinity", "release");
  }
}
