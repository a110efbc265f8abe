package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.geom.Vec;
import org.junit.jupiter.api.Test;

class BodySettingsTest {
  private final Body body = new Body();

  @Test
  void aNewBodyHasTheDocumentedDefaults() {
    assertThat(body)
        .extracting(Body::drag, Body::gravityScale, Body::maxSlope, Body::stepHeight)
        .containsExactly(0.0, 1.0, Math.toRadians(50), 1.0);
    assertThat(body)
        .extracting(
            Body::isRotationLocked, Body::isLockedX, Body::isLockedY, Body::isSleepingAllowed)
        .containsExactly(false, false, false, true);
  }

  @Test
  void eachSettingReadsBackAsItWasSet() {
    body.setDrag(2);
    body.setGravityScale(3);
    body.setMaxSlope(0.4);
    body.setStepHeight(5);
    body.setRotationLocked(true);
    body.setAxesLocked(false, true);
    body.setSleepingAllowed(false);
    assertThat(body)
        .extracting(Body::drag, Body::gravityScale, Body::maxSlope, Body::stepHeight)
        .containsExactly(2.0, 3.0, 0.4, 5.0);
    assertThat(body)
        .extracting(
            Body::isRotationLocked, Body::isLockedX, Body::isLockedY, Body::isSleepingAllowed)
        .containsExactly(true, false, true, false);
  }

  @Test
  void aGravityOfItsOwnLastsUntilItIsCleared() {
    body.setGravity(Vec.UP);
    assertThat(body.gravity()).contains(Vec.UP);
    body.clearGravity();
    assertThat(body.gravity()).isEmpty();
  }
}
