package dev.inlay;

import dev.inlay.check.Names;
import dev.inlay.internal.SwitchRequest;
import dev.inlay.transition.Transition;
import java.util.Objects;
import java.util.Optional;

/**
 * One change of scene. {@code goTo} returns it, so that it can be given data and transitions before
 * it begins with the next frame, and the hooks of both scenes receive it.
 */
public final class SceneSwitch {
  /** The switch has begun, and the old scene is still active. The engine emits this. */
  public record Started(SceneSwitch change) {}

  /** The new scene has activated, and its transition is about to play. */
  public record Swapped(SceneSwitch change) {}

  /** The switch is over, and input is restored. */
  public record Ended(SceneSwitch change) {}

  private final SwitchRequest request;

  SceneSwitch(SwitchRequest request) {
    this.request = request;
  }

  /** Takes a value along. The old scene can add more as it deactivates. */
  public SceneSwitch carry(Object value) {
    request.data.add(Objects.requireNonNull(value, "value"));
    return this;
  }

  /** Leaves the old scene with this transition, whatever it has of its own. */
  public SceneSwitch out(Transition transition) {
    request.out = transition;
    return this;
  }

  /** Enters the new scene with this transition, whatever it has of its own. */
  public SceneSwitch in(Transition transition) {
    request.in = transition;
    return this;
  }

  /** Makes the destination anew, and unloads the one that was kept from an earlier visit. */
  public SceneSwitch fresh() {
    request.fresh = true;
    return this;
  }

  /** The name of the destination. */
  public String to() {
    return request.to;
  }

  /** The scene that is left; empty at start-up, and until the switch begins. */
  public Optional<Scene> previousScene() {
    return Optional.ofNullable(request.previous);
  }

  /** The scene that is entered; empty until the switch begins. */
  public Optional<Scene> nextScene() {
    return Optional.ofNullable(request.next);
  }

  /** The latest value of this type that was taken along, if one was. */
  public <T> Optional<T> findData(Class<T> type) {
    return request.data.stream()
        .filter(type::isInstance)
        .map(type::cast)
        .reduce((earlier, later) -> later);
  }

  /**
   * The latest value of this type that was taken along.
   *
   * @throws IllegalStateException if none was
   */
  public <T> T data(Class<T> type) {
    return findData(type)
        .orElseThrow(
            () ->
                new IllegalStateException(
                    Names.describeUnknown(
                            "data of type",
                            type.getSimpleName(),
                            "the switch to \"" + request.to + "\"",
                            request.data.stream()
                                .map(each -> each.getClass().getSimpleName())
                                .toList())
                        + " Add some with goTo(..).carry(..)."));
  }
}
