package dev.inlay.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Field;
import org.junit.jupiter.api.Test;

class EasingTest {
  @Test
  void everyEasingRunsFromZeroToOneWithoutAJump() throws IllegalAccessException {
    assertThat(Easing.class.getFields()).hasSizeGreaterThan(15);
    for (Field field : Easing.class.getFields()) {
      Easing easing = (Easing) field.get(null);
      assertThat(easing.apply(0)).as(field.getName()).isCloseTo(0, within(1e-12));
      assertThat(easing.apply(1)).as(field.getName()).isCloseTo(1, within(1e-12));
      for (int i = 0; i < 1000; i++) {
        assertThat(easing.apply((i + 1) / 1000.0))
            .as(field.getName())
            .isCloseTo(easing.apply(i / 1000.0), within(0.02));
      }
    }
  }

  @Test
  void curvesPassThroughTheirKnownPoints() {
    assertThat(Easing.IN_QUAD.apply(0.5)).isEqualTo(0.25);
    assertThat(Easing.OUT_CUBIC.apply(0.5)).isEqualTo(0.875);
    assertThat(Easing.IN_OUT_QUAD.apply(0.75)).isEqualTo(0.875);
    assertThat(Easing.OUT_BOUNCE.apply(1.5 / 2.75)).isCloseTo(0.75, within(1e-12));
    assertThat(Easing.OUT_BACK.apply(0.58)).isCloseTo(1.1, within(1e-3));
  }
}
