package dev.inlay.ecs;

/** An entity, component or scene that follows live reload by swapping the assets it holds. */
public interface Reloadable {
  /** Offers a reloaded asset. Ignore it unless {@code before} is the very object that is held. */
  void reload(Object before, Object after);
}
