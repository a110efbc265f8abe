package dev.inlay.check;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Checks arguments, and builds the {@link IllegalArgumentException} for an invalid one.
 *
 * <pre>{@code
 * this.volume = Arguments.inRange("volume", volume, 0.0, 1.0);
 * // The volume must be from 0 to 1, but is 1.5.
 * }</pre>
 *
 * <p>{@code what} names the argument, without an article. An {@code owner} is the object that the
 * argument was given to, and is shown by its {@code toString}. A check returns the value that it
 * was given, and allocates nothing when it passes. Control codes are escaped in every message.
 */
public final class Arguments {
  private Arguments() {}

  /** Requires a number that is neither infinite nor NaN. */
  public static double finite(String what, double value) {
    return finite(what, null, value);
  }

  /** Requires a number that is neither infinite nor NaN, and names its owner in the error. */
  public static double finite(String what, @Nullable Object owner, double value) {
    if (!Double.isFinite(value)) {
      throw invalid(what, owner, "finite", value);
    }
    return value;
  }

  /** Requires a finite number above 0. */
  public static double positive(String what, double value) {
    return positive(what, null, value);
  }

  /** Requires a finite number above 0, and names its owner in the error. */
  public static double positive(String what, @Nullable Object owner, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw invalid(what, owner, "finite and above 0", value);
    }
    return value;
  }

  /** Requires a duration longer than zero. */
  public static Duration positive(String what, Duration value) {
    if (value.isNegative() || value.isZero()) {
      throw invalid(what, "above 0", value);
    }
    return value;
  }

  /** Requires a finite number that is 0 or more. */
  public static double notNegative(String what, double value) {
    return notNegative(what, null, value);
  }

  /** Requires a finite number that is 0 or more, and names its owner in the error. */
  public static double notNegative(String what, @Nullable Object owner, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw invalid(what, owner, "finite and at least 0", value);
    }
    return value;
  }

  /** Requires a duration of zero or longer. */
  public static Duration notNegative(String what, Duration value) {
    if (value.isNegative()) {
      throw invalid(what, "at least 0", value);
    }
    return value;
  }

  /** Requires a whole number that is {@code least} or more. */
  public static int atLeast(String what, int value, int least) {
    if (value < least) {
      throw invalid(what, "at least " + least, value);
    }
    return value;
  }

  /** Requires a whole number from {@code least} to {@code most}, both included. */
  public static int inRange(String what, int value, int least, int most) {
    if (value < least || value > most) {
      throw invalid(what, "from " + least + " to " + most, value);
    }
    return value;
  }

  /** Requires a number from {@code least} to {@code most}, both included. NaN is refused. */
  public static double inRange(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw invalid(what, "from " + bound(least) + " to " + bound(most), value);
    }
    return value;
  }

  /** Requires a width and a height that are both 1 or more. */
  public static void size(String what, int width, int height) {
    if (width < 1 || height < 1) {
      throw invalid(what, "at least 1x1", width + "x" + height);
    }
  }

  /**
   * The error for a value that breaks a rule: {@code The <what> must be <rule>, but is <value>.}
   */
  public static IllegalArgumentException invalid(String what, String rule, Object value) {
    return invalid(what, null, rule, value);
  }

  /**
   * The error for a value that breaks a rule: {@code The <what> of <owner> must be <rule>, but is
   * <value>.}
   */
  public static IllegalArgumentException invalid(
      String what, @Nullable Object owner, String rule, Object value) {
    String subject = owner == null ? what : what + " of " + owner;
    return refused("The " + subject + " must be " + rule + ", but is " + value + ".");
  }

  /**
   * The error for a problem that is not one value breaking one rule, such as a name that is taken.
   *
   * @param problem whole sentences, which give the cause and the way out
   */
  public static IllegalArgumentException refused(String problem) {
    return new IllegalArgumentException(Names.escape(problem));
  }

  private static String bound(double number) {
    long whole = (long) number;
    return whole == number ? Long.toString(whole) : Double.toString(number);
  }
}
