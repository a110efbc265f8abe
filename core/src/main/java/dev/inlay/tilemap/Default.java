package dev.inlay.tilemap;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value of a record's component where an object lacks that property.
 *
 * <pre>{@code
 * record Chest(@Default("10") int gold, @Default("oak") Wood wood, boolean locked) {}
 * }</pre>
 *
 * <p>In Kotlin it goes on a property of a {@code @JvmRecord data class}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface Default {
  /** The value as text, read like a string property. The items of a list are parted by commas. */
  String value();
}
