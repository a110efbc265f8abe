package dev.inlay.aseprite.internal;

import dev.inlay.image.Color;
import dev.inlay.level.Properties;
import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Limit;
import dev.inlay.sprite.UserData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Reads the user-data chunks of a native file. */
final class UserDataReader {
  private final ImportContext context;
  private final Map<Long, String> extensionNames = new HashMap<>();

  UserDataReader(ImportContext context) {
    this.context = context;
  }

  /** Reads the external-files chunk, which names the extensions that own properties. */
  void readExtensionNames(Bytes in) {
    long count = in.u32();
    in.skip(8);
    for (long i = 0; i < count; i++) {
      long id = in.u32();
      in.skip(8);
      extensionNames.put(id, in.text());
    }
  }

  UserData read(Bytes in) {
    int flags = in.i32();
    UserData data = UserData.NONE;
    data = (flags & 1) == 0 ? data : data.withText(in.text());
    data = (flags & 2) == 0 ? data : data.withColor(Color.argb(in.rgba()));
    return (flags & 4) == 0 ? data : data.withProperties(properties(in));
  }

  /** An extension's properties lie under its name, as they do in an exported sheet. */
  private Properties properties(Bytes in) {
    in.skip(4);
    Map<String, Object> all = new LinkedHashMap<>();
    try {
      for (long maps = in.u32(); maps > 0; maps--) {
        long owner = in.u32();
        Map<String, Object> members = owner == 0 ? all : new LinkedHashMap<>();
        if (owner != 0) {
          all.put(extensionNames.getOrDefault(owner, "extension " + owner), members);
        }
        readMembers(in, members, 1);
      }
    } catch (UnknownType newer) {
      in.warn(
          "a property is of the unknown type "
              + newer.type
              + ". It and those after it are left out.");
    }
    return Properties.of(all);
  }

  private Map<String, Object> readMembers(Bytes in, Map<String, Object> members, int depth)
      throws UnknownType {
    for (long count = in.u32(); count > 0; count--) {
      members.put(in.text(), value(in, in.u16(), depth));
    }
    return members;
  }

  private Object value(Bytes in, int type, int depth) throws UnknownType {
    context.checkLimit(Limit.NESTING, depth);
    return switch (type) {
      case 1 -> in.u8() != 0;
      case 2 -> in.i8();
      case 3 -> in.u8();
      case 4 -> in.i16();
      case 5 -> in.u16();
      case 6 -> in.i32();
      case 7 -> in.u32();
      case 8 -> in.i64();
      case 9 -> unsigned(in.i64());
      case 10 -> in.i32() / 65536.0;
      case 11 -> Float.intBitsToFloat(in.i32());
      case 12 -> Double.longBitsToDouble(in.i64());
      case 13 -> in.text();
      case 14 -> integers(in, "x", "y");
      case 15 -> integers(in, "w", "h");
      case 16 -> integers(in, "x", "y", "w", "h");
      case 17 -> list(in, depth + 1);
      case 18 -> readMembers(in, new LinkedHashMap<>(), depth + 1);
      case 19 -> new UUID(Long.reverseBytes(in.i64()), Long.reverseBytes(in.i64())).toString();
      default -> throw new UnknownType(type);
    };
  }

  /** Text keeps every digit of a number that is too large for a long. */
  private static Object unsigned(long bits) {
    return bits >= 0 ? bits : Long.toUnsignedString(bits);
  }

  private static Map<String, Integer> integers(Bytes in, String... names) {
    Map<String, Integer> members = new LinkedHashMap<>();
    for (String name : names) {
      members.put(name, in.i32());
    }
    return members;
  }

  private List<Object> list(Bytes in, int depth) throws UnknownType {
    long count = in.u32();
    int type = in.u16();
    List<Object> items = new ArrayList<>();
    while (items.size() < count) {
      items.add(value(in, type == 0 ? in.u16() : type, depth));
    }
    return items;
  }

  /** A value's length follows from its type, so nothing after an unknown one can be found. */
  private static final class UnknownType extends Exception {
    private final int type;

    UnknownType(int type) {
      this.type = type;
    }
  }
}
