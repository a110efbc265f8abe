package dev.inlay.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.plugin.internal.Printable;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out how a text file is encoded. */
final class TextDecoding {
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)[\"']");
  private static final int DECLARATION_BYTES = 200;
  private static final char REPLACEMENT = 0xfffd;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private TextDecoding() {}

  /** The text with no byte-order mark, and with every line ended by a line feed alone. */
  static String decode(byte[] data, String file, ImportListener listener) {
    Charset charset = charsetOf(data, file);
    String text = new String(data, charset);
    if (charset.equals(UTF_8)
        && !startsWith(data, 0xef, 0xbb, 0xbf)
        && text.indexOf(REPLACEMENT) >= 0
        && !isUtf8(data)) {
      String before = text.substring(0, text.indexOf(REPLACEMENT) + 1);
      listener.warn(
          new ImportWarning(
              file,
              (int) before.lines().count(),
              "this line is not valid UTF-8, so the file is read as Windows-1252. Save it as UTF-8."));
      // What Windows editors call ANSI, and by far the likeliest encoding that nobody declared.
      text = new String(data, Charset.forName("windows-1252"));
    }
    if (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) {
      text = text.substring(1);
    }
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Charset charsetOf(byte[] data, String file) {
    if (startsWith(data, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(data, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(data, 0xff, 0xfe) || alternatesWithZero(data, 1)) {
      return UTF_16LE;
    } else if (startsWith(data, 0xfe, 0xff) || alternatesWithZero(data, 0)) {
      return UTF_16BE;
    }
    Matcher declared =
        DECLARATION.matcher(
            new String(data, 0, Math.min(data.length, DECLARATION_BYTES), ISO_8859_1));
    if (!declared.lookingAt()) {
      return UTF_8;
    }
    String name = declared.group(1);
    if (!Charset.isSupported(name)) {
      throw new ImportException(
          file,
          1,
          "the encoding " + Printable.quoted(name) + " is unknown. Save the file as UTF-8.");
    }
    // The declaration was just read as ASCII, so one that names a wide encoding is left over from a
    // conversion.
    Charset charset = Charset.forName(name);
    return new String(new byte[] {'<', '?'}, charset).equals("<?") ? charset : UTF_8;
  }

  private static boolean alternatesWithZero(byte[] data, int zeroAt) {
    return data.length >= 4
        && data[zeroAt] == 0
        && data[zeroAt + 2] == 0
        && data[1 - zeroAt] != 0
        && data[3 - zeroAt] != 0;
  }

  private static boolean isUtf8(byte[] data) {
    CoderResult result =
        UTF_8.newDecoder().decode(ByteBuffer.wrap(data), CharBuffer.allocate(data.length), true);
    return !result.isError();
  }

  private static boolean startsWith(byte[] data, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= data.length || (data[i] & 255) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
