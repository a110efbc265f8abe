package dev.inlay.tiled.internal;

import dev.inlay.plugin.ImportContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A file's XML, made ready for the parser with every line where it was. The DOCTYPE is taken out,
 * so that no entity can be declared or fetched. So is the text of each {@code data} and {@code
 * chunk} element, which is nearly all of a large map and many times faster to read in place.
 */
final class XmlText {
  private final ImportContext file;
  private final String text;
  private final StringBuilder markup = new StringBuilder();
  private final List<Optional<Element.Span>> payloads = new ArrayList<>();
  private int copied;
  private int nextAmpersand = -1;

  XmlText(ImportContext file) {
    this.file = file;
    text = file.text();
    int at = text.indexOf('<');
    if (at < 0 || !text.substring(0, at).isBlank()) {
      throw file.error(
          1,
          text.isBlank()
              ? "the file is empty. Save it again from Tiled."
              : "the file is neither XML nor JSON. Save it again from Tiled.");
    }
    while (at >= 0) {
      at = text.indexOf('<', pass(at));
    }
    markup.append(text, copied, text.length());
  }

  /** What is left for the parser. */
  String markup() {
    return markup.toString();
  }

  /**
   * The text that was taken out of the file's nth {@code data} or {@code chunk} element, if any
   * was.
   */
  Optional<Element.Span> payload(int index) {
    return index < payloads.size() ? payloads.get(index) : Optional.empty();
  }

  /** Deals with the construct that starts here, and returns where to go on. */
  private int pass(int at) {
    if (text.startsWith("<!--", at)) {
      return after("-->", at + 4);
    } else if (text.startsWith("<![CDATA[", at)) {
      return after("]]>", at);
    } else if (text.startsWith("<!DOCTYPE", at)) {
      return cut(at, endOfDoctype(at));
    } else if (text.startsWith("<?", at)) {
      // The declaration's encoding has been applied, and the parser refuses white space before it.
      return cut(at, after("?>", at + 2));
    } else if (opens("<data", at) || opens("<chunk", at)) {
      return liftPayload(endOfTag(at, ">"));
    }
    return at + 1;
  }

  private boolean opens(String tag, int at) {
    int next = at + tag.length();
    return text.startsWith(tag, at)
        && next < text.length()
        && " \t\n/>".indexOf(text.charAt(next)) >= 0;
  }

  private int liftPayload(int start) {
    int end = text.indexOf('<', start);
    if (nextAmpersand < start) {
      int found = text.indexOf('&', start);
      nextAmpersand = found < 0 ? text.length() : found;
    }
    boolean plain =
        text.startsWith("</", end) && nextAmpersand >= end && !text.startsWith("/>", start - 2);
    payloads.add(plain ? Optional.of(new Element.Span(text, start, end)) : Optional.empty());
    return plain ? cut(start, end) : start;
  }

  private int endOfDoctype(int at) {
    int end = endOfTag(at, ">[");
    if (text.charAt(end - 1) != '[') {
      return end;
    }
    while (end < text.length() && text.charAt(end) != ']') {
      if (text.startsWith("<!ENTITY", end)) {
        throw file.error(
            1 + lines(0, end),
            "the file declares an XML entity, which Tiled never writes and which is not expanded. Remove the DOCTYPE.");
      }
      end =
          text.startsWith("<!--", end)
              ? after("-->", end + 4)
              : text.charAt(end) == '<' ? endOfTag(end, ">") : end + 1;
    }
    return after(">", end);
  }

  /** Just past the first of these characters that is not within quotes. */
  private int endOfTag(int from, String closers) {
    int at = from;
    while (at < text.length()) {
      char next = text.charAt(at++);
      if (next == '"' || next == '\'') {
        at = after(String.valueOf(next), at);
      } else if (closers.indexOf(next) >= 0) {
        break;
      }
    }
    return at;
  }

  private int after(String mark, int from) {
    int found = text.indexOf(mark, from);
    return found < 0 ? text.length() : found + mark.length();
  }

  private int cut(int start, int end) {
    markup.append(text, copied, start).append("\n".repeat(lines(start, end)));
    copied = end;
    return end;
  }

  private int lines(int start, int end) {
    int count = 0;
    // Searching is far faster than looping, but only a long stretch repays a search that
    // overshoots.
    if (end - start < 1 << 16) {
      for (int i = start; i < end; i++) {
        count += text.charAt(i) == '\n' ? 1 : 0;
      }
      return count;
    }
    for (int at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    return count;
  }
}
