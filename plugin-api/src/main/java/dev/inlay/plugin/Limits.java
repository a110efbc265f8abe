package dev.inlay.plugin;

import dev.inlay.check.Arguments;
import java.util.Arrays;
import java.util.Locale;

/** An immutable value for each {@link Limit}. */
public final class Limits {
  /** The defaults, which are well above real use. */
  public static final Limits DEFAULT =
      new Limits(Arrays.stream(Limit.values()).mapToLong(limit -> limit.standard).toArray());

  // What is counted ends up in an array.
  private static final long HIGHEST = Integer.MAX_VALUE - 16;

  private final long[] values;

  private Limits(long[] values) {
    this.values = values;
  }

  /** These limits with one changed, to a value from 1 to just under 2<sup>31</sup>. */
  public Limits with(Limit limit, long most) {
    if (most < 1 || most > HIGHEST) {
      throw Arguments.invalid("limit " + limit, "from 1 to " + HIGHEST, most);
    }
    long[] changed = values.clone();
    changed[limit.ordinal()] = most;
    return new Limits(changed);
  }

  /** The most that is allowed. */
  public long get(Limit limit) {
    return values[limit.ordinal()];
  }

  String exceeded(Limit limit, String amount) {
    return String.format(
        Locale.ROOT,
        "%s %s, and the limit is %,d. If the file is sound, raise the limit %s.",
        amount,
        limit.unit,
        get(limit),
        limit);
  }
}
