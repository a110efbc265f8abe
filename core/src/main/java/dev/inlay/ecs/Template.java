package dev.inlay.ecs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * An immutable recipe for entities, also known as a prefab. It holds suppliers, so that each entity
 * gets components and children of its own.
 */
public final class Template {
  /** A template that adds nothing yet. */
  public static final Template EMPTY = new Template(List.of());

  private interface Part {
    void apply(Entity entity, boolean replace);
  }

  private final List<Part> parts;

  private Template(List<Part> parts) {
    this.parts = List.copyOf(parts);
  }

  /** Also adds a component. */
  public Template withComponent(Supplier<? extends Component> component) {
    return with(
        (entity, replace) -> {
          if (replace) {
            entity.replaceComponent(component.get());
          } else {
            entity.addComponent(component.get());
          }
        });
  }

  /** Also adds a tag. */
  public Template withTag(String tag) {
    return withSetup(entity -> entity.addTag(tag));
  }

  /** Also adds a child, such as another template's {@code create}. */
  public Template withChild(Supplier<? extends Entity> child) {
    return withSetup(entity -> entity.addChild(child.get()));
  }

  /** Also runs any other step on the entity. */
  public Template withSetup(Consumer<? super Entity> setup) {
    return with((entity, replace) -> setup.accept(entity));
  }

  /** A new entity made from this. */
  public Entity create() {
    return applyTo(new Entity());
  }

  /** Applies this to an entity, whose own components win, and returns it. */
  public <E extends Entity> E applyTo(E entity) {
    parts.forEach(part -> part.apply(entity, false));
    return entity;
  }

  /** Applies this to an entity, replacing components of the same types, and returns it. */
  public <E extends Entity> E overwrite(E entity) {
    parts.forEach(part -> part.apply(entity, true));
    return entity;
  }

  private Template with(Part part) {
    List<Part> more = new ArrayList<>(parts);
    more.add(part);
    return new Template(more);
  }
}
