package dev.inlay.time.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StepperTest {
  @Test
  void anHourOfOddFramesLosesNoStep() {
    Stepper stepper = new Stepper(60);
    int steps = 0;
    for (int frame = 0; frame < 3600 * 125; frame++) {
      steps += stepper.advance(8_000_000);
    }
    assertThat(steps).isEqualTo(3600 * 60);
    assertThat(stepper.fraction()).isZero();
  }

  @Test
  void theLeftoverIsTheFractionThatAFrameIsDrawnAt() {
    Stepper stepper = new Stepper(10);
    assertThat(stepper.advance(225_000_000)).isEqualTo(2);
    assertThat(stepper.dt()).isEqualTo(0.1);
    assertThat(stepper.fraction()).isEqualTo(0.25);
  }

  @Test
  void withoutARateEachFrameIsOneStepOfItsOwnLength() {
    Stepper stepper = new Stepper(0);
    assertThat(stepper.advance(7_000_000)).isEqualTo(1);
    assertThat(stepper.dt()).isEqualTo(0.007);
    assertThat(stepper.fraction()).isEqualTo(1);
  }
}
