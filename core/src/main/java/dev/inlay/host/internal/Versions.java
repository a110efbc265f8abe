package dev.inlay.host.internal;

import dev.inlay.check.Arguments;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pf4j.DefaultVersionManager;

/** The engine's own version, and how versions and their ranges compare. */
public final class Versions {
  private static final Pattern VERSION =
      Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9}))?(?:\\.(\\d{1,9}))?([-+][0-9A-Za-z.+-]+)?");

  private Versions() {}

  /** The version of core and plugin-api. */
  public static String engine() {
    try (InputStream in = Versions.class.getResourceAsStream("version.properties")) {
      Properties properties = new Properties();
      properties.load(Objects.requireNonNull(in, "version.properties is missing from inlay-core"));
      return properties.getProperty("version", "");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static boolean isVersion(String text) {
    try {
      return compare(text, text) == 0;
    } catch (RuntimeException unparsed) {
      return false;
    }
  }

  static boolean isRange(String range) {
    try {
      satisfies("0.0.0", range);
      return true;
    } catch (RuntimeException unparsed) {
      return false;
    }
  }

  /** A snapshot counts as its release here, or no range could admit it. */
  static boolean satisfies(String version, String range) {
    return range.isEmpty()
        || new DefaultVersionManager().checkVersionConstraint(threeParts(version, false), range);
  }

  static int compare(String one, String other) {
    return new DefaultVersionManager()
        .compareVersions(threeParts(one, true), threeParts(other, true));
  }

  /** Maven projects often have versions such as 1.0-SNAPSHOT, which PF4J does not parse. */
  private static String threeParts(String version, boolean withSuffix) {
    Matcher parts = VERSION.matcher(version);
    if (!parts.matches()) {
      throw Arguments.refused(version + " is not a version.");
    }
    return parts.group(1)
        + "."
        + Objects.toString(parts.group(2), "0")
        + "."
        + Objects.toString(parts.group(3), "0")
        + (withSuffix ? Objects.toString(parts.group(4), "") : "");
  }
}
