package dev.inlay.pixelart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.Actor;
import dev.inlay.Scene;
import dev.inlay.geom.Polygon;
import dev.inlay.geom.Vec;
import dev.inlay.image.Color;
import dev.inlay.image.Image;
import dev.inlay.physics.BodyType;
import dev.inlay.physics.Collider;
import dev.inlay.testing.TestGame;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PixelColliderTest {
  private static final PixelArt CUP =
      PixelArt.ascii("#  #\n#  #\n####").withPixelSize(10).withColor(Color.RED);

  @Test
  void aConcaveShapeIsOnePolygonWithOnlyItsCorners() {
    assertThat(CUP.outlines()).hasSize(1);
    assertThat(CUP.outlines().get(0).points())
        .containsExactlyInAnyOrder(
            Vec.of(-20, -15),
            Vec.of(-10, -15),
            Vec.of(-10, 5),
            Vec.of(10, 5),
            Vec.of(10, -15),
            Vec.of(20, -15),
            Vec.of(20, 15),
            Vec.of(-20, 15));
  }

  @Test
  void aColliderCoversExactlyThePixelsOfAnyPictureWithHolesAndIslands() {
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      List<Pixel> pixels = new ArrayList<>(List.of(Pixel.at(0, 0)));
      double density = 0.3 + 0.6 * random.nextDouble();
      for (int at = 0; at < 90; at++) {
        if (random.nextDouble() < density) {
          pixels.add(Pixel.at(at % 10, at / 10));
        }
      }
      PixelArt art = PixelArt.of(pixels);
      List<Polygon> outlines = art.outlines();
      Actor actor = new Actor(Vec.ZERO, art.collider());

      assertThat(outlines)
          .allSatisfy(outline -> assertThat(outline.points()).doesNotHaveDuplicates());
      for (int y = 0; y < art.height(); y++) {
        for (int x = 0; x < art.width(); x++) {
          Vec point = Vec.of(x + 0.5 - art.width() / 2, y + 0.4 - art.height() / 2);
          boolean ink = art.image().argb(x, y) != 0;
          assertThat(outlines.stream().filter(o -> o.contains(point)).count())
              .isEqualTo(ink ? 1 : 0);
          assertThat(actor.body().contains(point))
              .as("round %s at %s", round, point)
              .isEqualTo(ink);
        }
      }
    }
  }

  @Test
  void anActorShowsItsArtAndABallFallsIntoItsHollow() {
    try (TestGame game = TestGame.of(Scene::new)) {
      Actor cup = game.scene().add(CUP.actor(Vec.of(100, 100)));
      cup.body().setCollider(CUP.collider());
      cup.body().setType(BodyType.FIXED);
      Actor ball = game.scene().add(new Actor(Vec.of(100, 40), Collider.circle(4)));
      ball.body().setType(BodyType.ACTIVE);
      game.scene().physics().setGravity(Vec.of(0, 400));

      Image picture = game.advance(Duration.ofSeconds(2)).screenshot();

      assertThat(ball.y()).isCloseTo(105 - 4, within(0.5));
      assertThat(picture.color(80, 85)).isEqualTo(Color.RED);
      assertThat(picture.color(119, 114)).isEqualTo(Color.RED);
      assertThat(picture.color(100, 95)).isEqualTo(picture.color(0, 0));
    }
  }

  @Test
  void aClearPictureHasNoCollider() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PixelArt.colliderOf(Image.filled(2, 2, Color.TRANSPARENT)))
        .withMessageContaining("are clear");
  }
}
