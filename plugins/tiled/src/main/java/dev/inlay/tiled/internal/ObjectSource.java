package dev.inlay.tiled.internal;

import dev.inlay.level.Properties;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An object as it is written, with the template that it is an instance of.
 *
 * @param gids the tilesets of the file that holds it
 * @param properties its own, over those of its template
 */
record ObjectSource(
    Element element, Gids gids, Properties properties, Optional<ObjectSource> template) {
  static ObjectSource of(Session session, Element object, Gids gids) {
    Optional<ObjectSource> template =
        object.has("template") ? Optional.of(session.templateOf(object)) : Optional.empty();
    Properties inherited = template.map(ObjectSource::properties).orElse(Properties.EMPTY);
    return new ObjectSource(
        object, gids, session.properties().stated(object).withDefaults(inherited), template);
  }

  /** This if it states something, else its template, which has the last word. */
  ObjectSource stating(Predicate<Element> states) {
    return template.isEmpty() || states.test(element) ? this : template.get().stating(states);
  }

  /** The element to read an attribute from. */
  Element stating(String attribute) {
    return stating(candidate -> candidate.has(attribute)).element();
  }
}
