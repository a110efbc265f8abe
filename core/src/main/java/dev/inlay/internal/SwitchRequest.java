package dev.inlay.internal;

import dev.inlay.Scene;
import dev.inlay.SceneSwitch;
import dev.inlay.transition.Transition;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values behind one {@link SceneSwitch}, which the game and the director both write. */
public final class SwitchRequest {
  public final String to;
  public final List<Object> data = new ArrayList<>();
  public @Nullable Transition in;
  public @Nullable Transition out;
  public @Nullable Scene previous;
  public @Nullable Scene next;
  public boolean fresh;

  /** What the game is given for this request. */
  public final SceneSwitch change;

  /** A request to switch to a scene, for which {@code view} makes the public object. */
  public SwitchRequest(String to, Function<SwitchRequest, SceneSwitch> view) {
    this.to = to;
    change = view.apply(this);
  }

  /** The values that {@link SceneSwitch#findData} can reach: of each class, only the latest. */
  List<Object> reachableData() {
    Map<Class<?>, Object> latest = new LinkedHashMap<>();
    for (Object value : data) {
      latest.remove(value.getClass());
      latest.put(value.getClass(), value);
    }
    return List.copyOf(latest.values());
  }
}
