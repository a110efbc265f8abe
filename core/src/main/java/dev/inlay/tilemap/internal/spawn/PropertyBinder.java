package dev.inlay.tilemap.internal.spawn;

import dev.inlay.check.Arguments;
import dev.inlay.check.Names;
import dev.inlay.ecs.Entity;
import dev.inlay.level.Properties;
import dev.inlay.level.PropertyValue;
import dev.inlay.tilemap.Default;
import dev.inlay.tilemap.MapObject;
import dev.inlay.tilemap.SpawnException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a user's record from the properties of an object. */
public final class PropertyBinder {
  /** What is being bound: the property as the editor names it, and the component as Java does. */
  private record Slot(String property, String component) {
    Slot within(String suffix) {
      return new Slot(property + suffix, component + suffix);
    }
  }

  private final PlacedObject object;

  public PropertyBinder(PlacedObject object) {
    this.object = object;
  }

  /** Refuses a record that no properties could fill, before any level is involved. */
  public static void requireBindable(Class<? extends Record> type) {
    requireBindable(type, type.getSimpleName(), new HashSet<>());
  }

  private static void requireBindable(Type type, String component, Set<Type> seen) {
    if (type instanceof ParameterizedType generic && isContainer(generic)) {
      requireBindable(itemType(generic), component, seen);
    } else if (!(type instanceof Class<?> plain
        && (plain.isRecord() || isReference(plain) || PlainValues.canRead(plain)))) {
      throw Arguments.refused(
          ("%s holds a %s, which no property can become. Use a number, boolean, String, Color, enum, record,"
                  + " MapObject or Entity, or a List, Set, Map or Optional of those.")
              .formatted(
                  component,
                  type instanceof Class<?> named ? named.getSimpleName() : type.getTypeName()));
    } else if (plain.isRecord()
        && !PlainValues.canRead(plain)
        && !isReference(plain)
        && seen.add(plain)) {
      for (RecordComponent part : plain.getRecordComponents()) {
        requireBindable(part.getGenericType(), nameOf(part), seen);
      }
    }
  }

  /** Whether this is how an editor writes a reference to nothing, in the level of this object. */
  public static boolean isUnsetReference(PropertyValue value, MapObject owner) {
    boolean zero =
        value.equals(new PropertyValue.ObjectRef(0)) || value.equals(new PropertyValue.Int(0));
    return value instanceof PropertyValue.Unset
        || (zero && owner.layer().level().findObject(0).isEmpty())
        || value.equals(new PropertyValue.Text(""));
  }

  public <R extends Record> R bind(Class<R> type) {
    return type.cast(record(type, object.handle.properties(), ""));
  }

  private Object record(Class<?> type, Properties properties, String prefix) {
    RecordComponent[] parts = type.getRecordComponents();
    Object[] values =
        Arrays.stream(parts).map(part -> component(part, properties, prefix)).toArray();
    try {
      Constructor<?> constructor = canonicalConstructor(type);
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (InvocationTargetException e) {
      Throwable refusal = e.getTargetException();
      throw object.error(
          type.getSimpleName()
              + " refused its properties: "
              + (refusal.getMessage() == null ? refusal : refusal.getMessage()),
          refusal);
    } catch (ReflectiveOperationException | InaccessibleObjectException e) {
      throw object.error(
          type.getName() + " cannot be constructed. Open its package to the engine's module.", e);
    }
  }

  private static Constructor<?> canonicalConstructor(Class<?> type) {
    try {
      return type.getDeclaredConstructor(
          Arrays.stream(type.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new));
    } catch (NoSuchMethodException stripped) {
      throw new IllegalStateException(type.getName() + " has no canonical constructor.", stripped);
    }
  }

  /** Kotlin puts the annotation on the constructor's parameter, not on the component. */
  private static @Nullable Default defaultOf(RecordComponent part) {
    Default own = part.getAnnotation(Default.class);
    if (own != null) {
      return own;
    }
    Class<?> type = part.getDeclaringRecord();
    int index =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getName)
            .toList()
            .indexOf(part.getName());
    return canonicalConstructor(type).getParameters()[index].getAnnotation(Default.class);
  }

  private Object component(RecordComponent part, Properties properties, String prefix) {
    String name = keyFor(part.getName(), properties);
    Slot slot = new Slot(prefix + name, nameOf(part));
    Type type = part.getGenericType();
    PropertyValue value = properties.find(name).orElse(PropertyValue.UNSET);
    if (!isUnset(value, type)) {
      return convert(value, type, slot);
    }
    Default fallback = defaultOf(part);
    if (fallback != null) {
      return convert(
          new PropertyValue.Text(fallback.value()),
          type,
          new Slot(slot.property(), slot.component() + ", whose @Default that is,"));
    }
    if (type instanceof ParameterizedType || type == PropertyValue.class) {
      return convert(PropertyValue.UNSET, type, slot);
    }
    if (part.getType().isRecord()
        && !PlainValues.canRead(part.getType())
        && !encloses(part.getType(), part.getDeclaringRecord())) {
      return record(part.getType(), Properties.EMPTY, slot.property() + ".");
    }
    throw object.error(
        Names.describeUnknown("property", slot.property(), null, properties.asMap().keySet())
            + " "
            + slot.component()
            + " needs it. Set it in the editor, or give the component a @Default.",
        null);
  }

  private Object convert(PropertyValue value, Type type, Slot slot) {
    if (type instanceof ParameterizedType generic) {
      return container(value, generic, slot);
    }
    Class<?> plain = (Class<?>) type;
    if (isReference(plain)) {
      return referenced(object.resolve(value, slot.property()), plain, slot);
    }
    if (PlainValues.canRead(plain)) {
      return PlainValues.read(value, plain)
          .orElseThrow(() -> misfit(value, PlainValues.describe(plain), slot));
    }
    if (value instanceof PropertyValue.Struct struct) {
      return record(plain, struct.members(), slot.property() + ".");
    }
    throw misfit(value, "a record, which takes a class value or a JSON object", slot);
  }

  private Object referenced(PlacedObject target, Class<?> type, Slot slot) {
    Object found =
        type == MapObject.class ? target.handle : target.handle.findEntity().orElse(null);
    if (found == null || !type.isInstance(found)) {
      throw object.error(
          "property \"%s\" is %s, which became %s, but %s is a %s."
              .formatted(
                  slot.property(),
                  target.data,
                  found == null ? "no entity" : found,
                  slot.component(),
                  type.getSimpleName()),
          null);
    }
    return found;
  }

  private Object container(PropertyValue value, ParameterizedType type, Slot slot) {
    Type item = itemType(type);
    if (type.getRawType() == Optional.class) {
      return isUnset(value, item) ? Optional.empty() : Optional.of(convert(value, item, slot));
    }
    if (type.getRawType() == Map.class) {
      Map<String, Object> members = new LinkedHashMap<>();
      if (value instanceof PropertyValue.Struct struct) {
        struct
            .members()
            .asMap()
            .forEach(
                (key, member) -> members.put(key, convert(member, item, slot.within("." + key))));
      } else if (!(value instanceof PropertyValue.Unset)) {
        throw misfit(value, "a Map, which takes a class value or a JSON object", slot);
      }
      return Collections.unmodifiableMap(members);
    }
    List<Object> items = new ArrayList<>();
    for (PropertyValue each : itemsOf(value, item, slot)) {
      items.add(convert(each, item, slot.within("[" + items.size() + "]")));
    }
    return type.getRawType() == List.class
        ? List.copyOf(items)
        : Collections.unmodifiableSet(new LinkedHashSet<>(items));
  }

  private List<? extends PropertyValue> itemsOf(PropertyValue value, Type item, Slot slot) {
    if (value instanceof PropertyValue.Items items) {
      return items.values();
    } else if (value instanceof PropertyValue.Unset) {
      return List.of();
    } else if (value instanceof PropertyValue.Choice flags) {
      return flags.names().stream().map(PropertyValue.Text::new).toList();
    } else if (value instanceof PropertyValue.Text text) {
      // Editors without lists, and flags saved with no project file, leave names parted by commas.
      return Arrays.stream(text.value().split(",", -1))
          .map(String::strip)
          .filter(each -> !each.isEmpty())
          .map(PropertyValue.Text::new)
          .toList();
    } else if (value instanceof PropertyValue.Int mask
        && item instanceof Class<?> plain
        && plain.isEnum()) {
      return IntStream.range(0, Long.SIZE)
          .filter(bit -> (mask.value() >>> bit & 1) != 0)
          .mapToObj(PropertyValue.Int::new)
          .toList();
    }
    throw misfit(value, "a list", slot);
  }

  private SpawnException misfit(PropertyValue value, String expected, Slot slot) {
    return object.error(
        "property \"%s\" is %s, but %s is %s"
            .formatted(slot.property(), value, slot.component(), expected),
        null);
  }

  private static String keyFor(String component, Properties properties) {
    String wanted = PlainValues.simplified(component);
    return properties.asMap().containsKey(component)
        ? component
        : properties.asMap().keySet().stream()
            .filter(key -> PlainValues.simplified(key).equals(wanted))
            .findFirst()
            .orElse(component);
  }

  private boolean isUnset(PropertyValue value, Type type) {
    return (type instanceof Class<?> plain && isReference(plain))
        ? isUnsetReference(value, object.handle)
        : value instanceof PropertyValue.Unset;
  }

  /** Whether filling a record with defaults would come back to another, and so never end. */
  private static boolean encloses(Class<?> outer, Class<?> inner) {
    Set<Class<?>> seen = new HashSet<>();
    Deque<Class<?>> open = new ArrayDeque<>(List.of(outer));
    while (!open.isEmpty()) {
      Class<?> next = open.remove();
      if (next.isRecord() && seen.add(next)) {
        Arrays.stream(next.getRecordComponents()).map(RecordComponent::getType).forEach(open::add);
      }
    }
    return seen.contains(inner);
  }

  private static boolean isReference(Class<?> type) {
    return type == MapObject.class || Entity.class.isAssignableFrom(type);
  }

  private static boolean isContainer(ParameterizedType type) {
    Type raw = type.getRawType();
    return raw == List.class
        || raw == Set.class
        || raw == Optional.class
        || (raw == Map.class && type.getActualTypeArguments()[0] == String.class);
  }

  private static Type itemType(ParameterizedType container) {
    Type[] arguments = container.getActualTypeArguments();
    return arguments[arguments.length - 1];
  }

  private static String nameOf(RecordComponent part) {
    return part.getDeclaringRecord().getSimpleName() + "." + part.getName();
  }
}
