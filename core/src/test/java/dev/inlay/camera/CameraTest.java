package dev.inlay.camera;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.inlay.camera.internal.SceneCamera;
import dev.inlay.ecs.Entity;
import dev.inlay.geom.Rect;
import dev.inlay.geom.Vec;
import dev.inlay.time.Easing;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CameraTest {
  private final SceneCamera camera = new SceneCamera(() -> new Rect(0, 0, 320, 180));
  private final Entity target = new Entity();

  private Vec cameraWithTargetAt(double x, double y) {
    target.transform().setPosition(x, y);
    camera.update(0.1);
    return camera.position();
  }

  @Test
  void aNewCameraShowsTheWorldAtScreenCoordinates() {
    assertThat(camera.toScreen(Vec.of(7, 9))).isEqualTo(Vec.of(7, 9));
    assertThat(camera.visibleArea()).isEqualTo(new Rect(0, 0, 320, 180));
  }

  @Test
  void zoomAndRotationAreAboutTheMiddle() {
    camera.setPosition(1000, 1000);
    camera.setZoom(2);
    camera.setRotation(Math.PI / 2);
    Vec below = Vec.of(1000, 1010);
    Vec rightOfMiddle = Vec.of(180, 90);

    assertThat(camera.toScreen(below).distanceTo(rightOfMiddle)).isCloseTo(0, within(1e-9));
    assertThat(camera.viewAt(1).apply(below).distanceTo(rightOfMiddle)).isCloseTo(0, within(1e-9));
    assertThat(camera.toWorld(rightOfMiddle).distanceTo(below)).isCloseTo(0, within(1e-9));
    assertThat(camera.visibleArea().width()).isCloseTo(90, within(1e-9));
  }

  @Test
  void anAxisLockLeavesTheOtherAxis() {
    camera.addStrategy(CameraStrategy.lockX(target));
    assertThat(cameraWithTargetAt(500, 500)).isEqualTo(Vec.of(500, 90));

    camera.clearStrategies();
    camera.addStrategy(CameraStrategy.lockY(target));
    assertThat(cameraWithTargetAt(0, 7)).isEqualTo(Vec.of(500, 7));
  }

  @Test
  void aDeadZoneIgnoresSmallMoves() {
    camera.addStrategy(CameraStrategy.deadZone(target, 40, 20));

    assertThat(cameraWithTargetAt(175, 85)).isEqualTo(Vec.of(160, 90));
    assertThat(cameraWithTargetAt(200, 50)).isEqualTo(Vec.of(180, 60));
  }

  @Test
  void aRadiusDragsTheCameraAlong() {
    camera.addStrategy(CameraStrategy.radius(target, 5));

    assertThat(cameraWithTargetAt(190, 130)).isEqualTo(Vec.of(187, 126));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 30, 240})
  void anElasticCameraTakesTheSamePathAtAnyRate(int rate) {
    camera.addStrategy(CameraStrategy.elastic(target, ofMillis(500)));
    camera.update(0);

    for (int i = 1; i <= rate; i++) {
      target.transform().setPosition(100.0 * i / rate, 0);
      camera.update(1.0 / rate);
    }

    assertThat(camera.x()).isCloseTo(100 - 50 * (1 - Math.exp(-2)), within(1e-9));
  }

  @Test
  void boundsComeLastAndCentreASmallArea() {
    camera.setBounds(new Rect(0, 0, 1000, 100));
    camera.follow(target);

    assertThat(cameraWithTargetAt(990, 0)).isEqualTo(Vec.of(840, 50));
    camera.setZoom(2);
    assertThat(cameraWithTargetAt(0, 0)).isEqualTo(Vec.of(80, 45));
  }

  @Test
  void anEasedMoveOverridesStrategiesUntilItArrives() {
    List<Object> events = new ArrayList<>();
    camera.on(Object.class, events::add);
    camera.follow(target);
    camera.moveTo(Vec.of(260, 90), ofSeconds(1), Easing.IN_QUAD);
    camera.zoomTo(4, ofSeconds(1), Easing.LINEAR);

    camera.update(0.5);
    assertThat(camera.x()).isEqualTo(185);
    assertThat(camera.zoom()).isEqualTo(2);
    camera.update(0.5);
    camera.update(0.5);

    assertThat(events).containsExactly(new Camera.Zoomed(4), new Camera.Arrived(Vec.of(260, 90)));
    assertThat(camera.position()).isEqualTo(Vec.ZERO);
  }

  @Test
  void aShakeMovesThePictureWithinItsSizeAndEnds() {
    camera.shake(4, ofSeconds(1));

    camera.update(0.1);
    assertThat(Math.abs(camera.viewAt(1).tx())).isPositive().isLessThan(4);
    assertThat(camera.position()).isEqualTo(Vec.of(160, 90));
    camera.update(1);

    assertThat(camera.viewAt(1).tx()).isZero();
  }

  @Test
  void motionIsInterpolatedButALeapIsACut() {
    camera.setVelocity(Vec.of(10, 0));
    camera.update(0);
    camera.update(1);
    assertThat(camera.viewAt(0.25).tx()).isEqualTo(-2.5);

    camera.follow(target);
    cameraWithTargetAt(5160, 90);
    assertThat(camera.viewAt(0.25).tx()).isEqualTo(-5000);
  }

  @Test
  void aZoomOfZeroIsRefused() {
    assertThatThrownBy(() -> camera.setZoom(0)).hasMessageContaining("above 0");
  }
}
