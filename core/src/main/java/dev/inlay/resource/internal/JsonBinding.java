package dev.inlay.resource.internal;

import dev.inlay.plugin.ImportContext;
import dev.inlay.plugin.Json;
import dev.inlay.plugin.internal.Reasons;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;
import tools.jackson.databind.json.JsonMapper;

/** Binds a JSON file to a game's record, and words a mismatch for the file's author. */
public final class JsonBinding {
  /** The asset option that asks for binding. */
  public static final String OPTION = "bindJson";

  private static final Set<Class<?>> WHOLE_NUMBERS =
      Set.of(
          int.class,
          long.class,
          short.class,
          byte.class,
          Integer.class,
          Long.class,
          Short.class,
          Byte.class);

  private final JsonMapper mapper =
      JsonMapper.builder()
          .annotationIntrospector(new RequiredUnlessOptional())
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .enable(
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .disable(
              DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES,
              DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .build();

  JsonBinding() {}

  /** Jackson would otherwise make a missing number 0. */
  private static final class RequiredUnlessOptional extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public Boolean hasRequiredMarker(MapperConfig<?> config, AnnotatedMember member) {
      return member.getRawType() != Optional.class;
    }
  }

  <T> T bind(Class<T> type, ImportContext file) {
    Json root = file.json();
    try {
      return mapper.convertValue(plain(root), type);
    } catch (JacksonException refused) {
      Json place = root;
      for (JacksonException.Reference step : refused.getPath()) {
        place = step(place, step);
      }
      throw place.error(explain(refused, place));
    }
  }

  /** Maps, lists and values, with 16.0 as 16 so that it fits a whole number and 16.5 does not. */
  private static @Nullable Object plain(Json json) {
    return switch (json.kind()) {
      case OBJECT -> {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        json.fields().forEach((name, field) -> fields.put(name, plain(field)));
        yield fields;
      }
      case ARRAY -> json.items().stream().map(JsonBinding::plain).toList();
      case NUMBER ->
          json.asString().contains(".") ? (Object) json.asDouble() : (Object) json.asLong();
      case STRING -> json.asString();
      case BOOLEAN -> json.asBoolean();
      case NULL, MISSING -> null;
    };
  }

  private static Json step(Json from, JacksonException.Reference step) {
    if (from.kind() == Json.Kind.OBJECT && step.getPropertyName() != null) {
      return from.get(step.getPropertyName());
    }
    boolean isItem =
        from.kind() == Json.Kind.ARRAY
            && step.getIndex() >= 0
            && step.getIndex() < from.items().size();
    return isItem ? from.items().get(step.getIndex()) : from;
  }

  private static String explain(JacksonException refused, Json place) {
    if (refused instanceof ValueInstantiationException && refused.getCause() != null) {
      return "is refused: " + Reasons.of(refused.getCause());
    } else if (refused instanceof InvalidDefinitionException invalid && invalid.getType() != null) {
      return "cannot be read as a "
          + invalid.getType().getRawClass().getSimpleName()
          + ". Make that a record.";
    } else if (!place.isPresent()) {
      return "is " + place + ". Give it a value, or make the record's component an Optional.";
    } else if (refused instanceof MismatchedInputException mismatch
        && mismatch.getTargetType() != null) {
      return "is " + place + ", but must be " + describe(mismatch.getTargetType()) + ".";
    }
    return "is " + place + ", which does not fit its component.";
  }

  private static String describe(Class<?> type) {
    if (type.isEnum()) {
      return "one of " + Arrays.toString(type.getEnumConstants());
    } else if (type == boolean.class || type == Boolean.class) {
      return "true or false";
    } else if (WHOLE_NUMBERS.contains(type)) {
      return "a whole number";
    } else if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
      return "a number";
    } else if (type.isArray() || Collection.class.isAssignableFrom(type)) {
      return "an array";
    }
    return type == String.class ? "text" : "an object";
  }
}
