package dev.inlay.support;

import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.Limit;
import dev.inlay.plugin.Limits;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Damages sound files, and judges how an importer takes them. Property tests and fuzzers share it.
 */
public final class Damage {
  /** Low enough that no input is slow or large, so that a fuzzer's time goes into the parser. */
  public static final Limits SMALL_LIMITS =
      Limits.DEFAULT
          .with(Limit.IMAGE_PIXELS, 1 << 16)
          .with(Limit.CELLS, 1 << 16)
          .with(Limit.DECOMPRESSED_BYTES, 1 << 20);

  private static final byte[] EDGE_BYTES = {0, 1, 2, 0x7f, (byte) 0x80, (byte) 0xff};
  private static final Pattern VALUE = Pattern.compile("-?\\d+|true|false|\"[\\w.#]*\"");
  private static final List<String> ODD_VALUES =
      List.of(
          "0",
          "-1",
          "0.5",
          "2147483647",
          "-2147483648",
          "4294967296",
          "1e999",
          "\"\"",
          "null",
          "[]",
          "{}");

  private Damage() {}

  /** The file with up to three changes: to a byte, to a run of bytes, or to a value in text. */
  public static byte[] mutate(byte[] file, long seed) {
    Random random = new Random(seed);
    byte[] changed = file;
    for (int left = 1 + random.nextInt(3); left > 0 && changed.length > 0; left--) {
      changed = mutateOnce(changed, random);
    }
    return changed;
  }

  private static byte[] mutateOnce(byte[] file, Random random) {
    int at = random.nextInt(file.length);
    int end = Math.min(file.length, at + 1 + random.nextInt(16));
    return switch (random.nextInt(6)) {
      case 0 -> splice(file, at, at + 1, (byte) random.nextInt());
      case 1, 2 -> splice(file, at, at + 1, EDGE_BYTES[random.nextInt(EDGE_BYTES.length)]);
      case 3 -> splice(file, at, end);
      default -> withOddValue(file, random);
    };
  }

  private static byte[] withOddValue(byte[] file, Random random) {
    List<MatchResult> values =
        VALUE.matcher(new String(file, StandardCharsets.ISO_8859_1)).results().toList();
    if (values.isEmpty()) {
      return file;
    }
    MatchResult value = values.get(random.nextInt(values.size()));
    String odd = ODD_VALUES.get(random.nextInt(ODD_VALUES.size()));
    return splice(file, value.start(), value.end(), odd.getBytes(StandardCharsets.US_ASCII));
  }

  private static byte[] splice(byte[] file, int from, int to, byte... insert) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(file, 0, from);
    out.writeBytes(insert);
    out.write(file, to, file.length - to);
    return out.toByteArray();
  }

  /**
   * Fails unless the import succeeds or is refused in words that were written for the file's
   * author. The runner wraps a stray exception too, but keeps it as the cause.
   */
  public static void assertLoadsOrIsRefused(Runnable load) {
    try {
      load.run();
    } catch (ImportException refusal) {
      Throwable cause = refusal.getCause();
      if (cause != null && cause.getClass() != IllegalArgumentException.class) {
        throw new AssertionError("The importer did not foresee this.", cause);
      }
    }
  }
}
