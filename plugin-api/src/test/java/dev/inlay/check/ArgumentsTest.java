package dev.inlay.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
  @Test
  void aValueOnTheEdgeOfItsRuleIsReturned() {
    assertThat(Arguments.finite("x", -Double.MAX_VALUE)).isEqualTo(-Double.MAX_VALUE);
    assertThat(Arguments.positive("x", Double.MIN_VALUE)).isEqualTo(Double.MIN_VALUE);
    assertThat(Arguments.notNegative("x", 0)).isZero();
    assertThat(Arguments.atLeast("x", 3, 3)).isEqualTo(3);
    assertThat(Arguments.inRange("x", 2, 2, 2)).isEqualTo(2);
    assertThat(Arguments.inRange("x", 0.5, 0.5, 0.5)).isEqualTo(0.5);
    assertThat(Arguments.positive("x", Duration.ofNanos(1))).hasNanos(1);
    assertThat(Arguments.notNegative("x", Duration.ZERO)).isZero();
  }

  @Test
  void everyErrorNamesTheArgumentTheRuleAndTheValue() {
    refuses(
        () -> Arguments.positive("mass", 0), "The mass must be finite and above 0, but is 0.0.");
    refuses(
        () -> Arguments.notNegative("mass", "crate", -1),
        "The mass of crate must be finite and at least 0, but is -1.0.");
    refuses(() -> Arguments.atLeast("count", 0, 1), "The count must be at least 1, but is 0.");
    refuses(() -> Arguments.inRange("pad", 4, 0, 3), "The pad must be from 0 to 3, but is 4.");
    refuses(() -> Arguments.inRange("pad", -1, 0, 3), "The pad must be from 0 to 3, but is -1.");
    refuses(
        () -> Arguments.inRange("pitch", 9.0, 0.01, 8),
        "The pitch must be from 0.01 to 8, but is 9.0.");
    refuses(() -> Arguments.size("size", 3, 0), "The size must be at least 1x1, but is 3x0.");
    refuses(() -> Arguments.size("size", 0, 3), "The size must be at least 1x1, but is 0x3.");
    refuses(
        () -> Arguments.positive("delay", Duration.ZERO),
        "The delay must be above 0, but is PT0S.");
    refuses(
        () -> Arguments.notNegative("delay", Duration.ofSeconds(-1)),
        "The delay must be at least 0, but is PT-1S.");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void noCheckPassesANumberThatIsNotFinite(double bad) {
    assertThatIllegalArgumentException().isThrownBy(() -> Arguments.finite("x", bad));
    assertThatIllegalArgumentException().isThrownBy(() -> Arguments.positive("x", bad));
    assertThatIllegalArgumentException().isThrownBy(() -> Arguments.notNegative("x", bad));
    assertThatIllegalArgumentException().isThrownBy(() -> Arguments.inRange("x", bad, 0, 1));
  }

  @Test
  void controlCodesAreEscapedInEveryPartOfAMessage() {
    assertThat(Arguments.invalid("a\u001b", "b\u0007", "c\n", "d\u009b"))
        .hasMessage("The a\\u001b of b\\u0007 must be c\\n, but is d\\u009b.");
  }

  @Test
  void checksThatPassAllocateNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int rounds = 1000;
    passAll(1);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < rounds; i++) {
      passAll(1000 + i);
    }
    assertThat((threads.getCurrentThreadAllocatedBytes() - before) / rounds).isZero();
  }

  private void passAll(int value) {
    Arguments.finite("x", this, value);
    Arguments.positive("x", this, value);
    Arguments.notNegative("x", this, value);
    Arguments.notNegative("x", Duration.ZERO);
    Arguments.atLeast("x", value, 1);
    Arguments.inRange("x", value, 1, 5000);
    Arguments.inRange("x", value, 0.5, 5000);
    Arguments.size("x", value, value);
  }

  private static void refuses(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessage(message);
  }
}
