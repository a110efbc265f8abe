package dev.inlay.plugin;

import dev.inlay.plugin.internal.Printable;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value in a JSON file, which knows its place there. It is immutable and forgiving: a number may
 * be saved as a string or as {@code 16.0}, and comments and trailing commas are allowed. Asking for
 * what a value cannot be raises an {@link ImportException} such as {@code map.json:7:
 * layers[2].width is "lots", but must be a number}.
 *
 * <p>A method that takes a default returns it where the value is missing or {@code null}.
 */
public final class Json {
  /** What a value is. */
  public enum Kind {
    OBJECT,
    ARRAY,
    STRING,
    NUMBER,
    BOOLEAN,
    NULL,
    /** What {@link #get} gives for a name that an object lacks. */
    MISSING
  }

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern LONG_DIGITS = Pattern.compile("[+-]?\\d{1,19}");
  private static final double LARGEST_EXACT = 0x1p53;

  private final String file;
  private final int line;
  private final @Nullable Json parent;
  private final Object key;
  private Kind kind = Kind.MISSING;
  private Object value = "missing";

  Json(String file, int line, @Nullable Json parent, Object key) {
    this.file = file;
    this.line = line;
    this.parent = parent;
    this.key = key;
  }

  Json holding(Kind parsedKind, Object parsed) {
    kind = parsedKind;
    value = parsed;
    return this;
  }

  Json packedItem(int[] packed, int index) {
    return new Json(file, line, this, index)
        .holding(Kind.NUMBER, Integer.toUnsignedLong(packed[index]));
  }

  /** What this value is. */
  public Kind kind() {
    return kind;
  }

  /** Whether this is neither missing nor {@code null}. */
  public boolean isPresent() {
    return kind != Kind.MISSING && kind != Kind.NULL;
  }

  /** The line where this value starts, or where the object that lacks it does. */
  public int line() {
    return line;
  }

  /** The way from the top of the file to this value, such as {@code layers[2].width}. */
  public String path() {
    if (parent == null) {
      return "";
    }
    String outer = parent.path();
    return key instanceof Integer
        ? outer + "[" + key + "]"
        : outer + (outer.isEmpty() ? "" : ".") + key;
  }

  /**
   * Whether this is an object with that field, and the field is not {@code null}. It never throws.
   */
  public boolean has(String name) {
    return kind == Kind.OBJECT && get(name).isPresent();
  }

  /**
   * A field of this object, which is of kind {@code MISSING} if there is none or this is absent
   * too.
   */
  public Json get(String name) {
    Json field = fields().get(name);
    return field != null ? field : new Json(file, line, this, name);
  }

  /** The fields of this object in the file's order; none if it is absent. */
  public Map<String, Json> fields() {
    if (value instanceof Members members) {
      return members.byName();
    } else if (isPresent()) {
      throw mismatch("an object");
    }
    return Map.of();
  }

  /**
   * The items of this array, or the values of this object in the file's order. Unlike {@link
   * #fields}, it keeps every value of a name that repeats.
   */
  public List<Json> values() {
    return value instanceof Members members ? List.copyOf(members.all()) : items();
  }

  /** The items of this array; none if it is absent. */
  public List<Json> items() {
    if (value instanceof Items items) {
      return items.inOrder();
    } else if (value instanceof int[] packed) {
      return IntStream.range(0, packed.length).mapToObj(i -> packedItem(packed, i)).toList();
    } else if (isPresent()) {
      throw mismatch("an array");
    }
    return List.of();
  }

  /**
   * The items of this array as 32 bits each, in a new array. Values up to 2<sup>32</sup> - 1 are
   * allowed, and those from 2<sup>31</sup> come out negative. This is the fast way to read tile
   * data.
   */
  public int[] asUnsignedInts() {
    if (value instanceof int[] packed) {
      return packed.clone();
    } else if (kind != Kind.ARRAY) {
      throw mismatch("an array");
    }
    return items().stream().mapToInt(item -> (int) item.whole(0, 0xffffffffL)).toArray();
  }

  /** This string, or a number or boolean as text. */
  public String asString() {
    if (kind != Kind.STRING && kind != Kind.NUMBER && kind != Kind.BOOLEAN) {
      throw mismatch("text");
    }
    return value instanceof Double number && isWhole(number)
        ? Long.toString(number.longValue())
        : value.toString();
  }

  /** As {@link #asString()}, with a default. */
  public String asString(String otherwise) {
    return isPresent() ? asString() : otherwise;
  }

  /** This finite number, or the one that this string spells. */
  public double asDouble() {
    double number = Double.NaN;
    if (value instanceof Number given) {
      number = given.doubleValue();
    } else if (kind == Kind.STRING && DECIMAL.matcher(asString().strip()).matches()) {
      number = Double.parseDouble(asString().strip());
    }
    if (!Double.isFinite(number)) {
      throw mismatch("a number");
    }
    return number;
  }

  /** As {@link #asDouble()}, with a default. */
  public double asDouble(double otherwise) {
    return isPresent() ? asDouble() : otherwise;
  }

  /** This number, or the one that this string spells, which must be whole and fit a long. */
  public long asLong() {
    if (value instanceof Long exact) {
      return exact;
    } else if (kind == Kind.STRING && LONG_DIGITS.matcher(asString().strip()).matches()) {
      BigInteger spelt = new BigInteger(asString().strip());
      if (spelt.bitLength() < Long.SIZE) {
        return spelt.longValue();
      }
    }
    double number = asDouble();
    if (!isWhole(number)) {
      throw mismatch(number == Math.rint(number) ? "a smaller number" : "a whole number");
    }
    return (long) number;
  }

  /** As {@link #asLong()}, with a default. */
  public long asLong(long otherwise) {
    return isPresent() ? asLong() : otherwise;
  }

  /** This number, which must be whole and fit an {@code int}. */
  public int asInt() {
    return (int) whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** As {@link #asInt()}, with a default. */
  public int asInt(int otherwise) {
    return isPresent() ? asInt() : otherwise;
  }

  /** This boolean, which may also be saved as a string, or as 0 or 1. */
  public boolean asBoolean() {
    String text =
        value instanceof Boolean || kind == Kind.STRING || kind == Kind.NUMBER
            ? asString().strip()
            : "";
    if (text.equalsIgnoreCase("true") || text.equals("1")) {
      return true;
    } else if (text.equalsIgnoreCase("false") || text.equals("0")) {
      return false;
    }
    throw mismatch("true or false");
  }

  /** As {@link #asBoolean()}, with a default. */
  public boolean asBoolean(boolean otherwise) {
    return isPresent() ? asBoolean() : otherwise;
  }

  /**
   * An exception to throw at this value's line. The problem follows its path, as in "must not be
   * 0.".
   */
  public ImportException error(String problem) {
    return new ImportException(
        file, line, (parent == null ? "the file's top value" : path()) + " " + problem);
  }

  private long whole(long least, long most) {
    long number = asLong();
    if (number < least || number > most) {
      throw mismatch("from " + least + " to " + most);
    }
    return number;
  }

  private static boolean isWhole(double number) {
    return number == Math.rint(number) && Math.abs(number) <= LARGEST_EXACT;
  }

  private ImportException mismatch(String wanted) {
    return error("is " + this + ", but must be " + wanted + ".");
  }

  /** A few words for a message: the value itself if it is simple, else its kind. */
  @Override
  public String toString() {
    return switch (kind) {
      case OBJECT -> "an object";
      case ARRAY -> "an array";
      case STRING -> Printable.quoted(value.toString());
      default -> value.toString();
    };
  }

  record Members(Map<String, Json> byName, Collection<Json> all) {}

  record Items(List<Json> inOrder) {}
}
