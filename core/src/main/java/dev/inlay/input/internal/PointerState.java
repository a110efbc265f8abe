package dev.inlay.input.internal;

import dev.inlay.ecs.Entity;
import dev.inlay.event.Subscription;
import dev.inlay.geom.Vec;
import dev.inlay.input.Pointer;
import dev.inlay.input.PointerButton;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pointer: where it is, what it hovers over and presses on, and the events that follow. */
final class PointerState implements Pointer, EventPropagation {
  /** A smaller change under a resting pointer, in pixels, is a rounding error. */
  private static final double LEAST_SLIP = 1e-9;

  private static final List<PointerButton> BUTTONS = List.of(PointerButton.values());
  private static final List<Class<?>> HOVER_EVENTS = List.of(Entered.class, Left.class);
  private static final List<Class<?>> PRESS_EVENTS =
      List.of(
          Down.class,
          Up.class,
          Clicked.class,
          Cancelled.class,
          DragStarted.class,
          Dragged.class,
          DragEnded.class);

  /** A button that is down, with the entities that it went down on, front first. */
  private static final class Press {
    final Vec screen;
    final Vec world;
    List<Entity> entities = List.of();
    List<Entity> dragged = List.of();
    boolean moved;
    boolean countsAsControl;

    /** For each entity, where the pointer was, in the entity's space, when it was last told. */
    final IdentityHashMap<Entity, Vec> grips = new IdentityHashMap<>();

    /**
     * Whether a handler of the drag has moved the camera. The camera's motion then counts for
     * nothing, or the handler would be told to undo it.
     */
    boolean pansCamera;

    Press(Vec screen, Vec world) {
      this.screen = screen;
      this.world = world;
    }
  }

  private final InputHub hub;
  private final int id;
  private final Map<PointerButton, Press> presses = new EnumMap<>(PointerButton.class);
  private final List<Entity> scratch = new ArrayList<>();
  private final Map<Entity, Subscription> watched = new LinkedHashMap<>();
  private List<Entity> hovered = List.of();
  private Vec position = Vec.ZERO;
  private @Nullable PointerView pressedIn;
  private boolean inside;
  private boolean consumed;
  private int runningHandlers;

  PointerState(InputHub hub, int id) {
    this.hub = hub;
    this.id = id;
  }

  void move(Vec to) {
    boolean moved = !to.equals(position);
    boolean entering = !inside;
    for (Press press : presses.values()) {
      if (press.pansCamera) {
        regrip(press);
      }
    }
    position = to;
    inside = true;
    updateHover();
    if (!moved && !entering) {
      return;
    }
    broadcast(new Moved(this, to, worldPosition()), under(List.of(Moved.class)));
    for (PointerButton button : List.copyOf(presses.keySet())) {
      Press press = presses.get(button);
      if (press != null) {
        drag(button, press, true);
      }
    }
  }

  /** Goes on with the drags under which the camera has moved. It runs at the end of each step. */
  void followCamera() {
    if (presses.isEmpty()) {
      return;
    }
    for (PointerButton button : BUTTONS) {
      Press press = presses.get(button);
      if (press != null && !press.pansCamera && hasSlipped(press)) {
        drag(button, press, false);
      }
    }
  }

  private boolean hasSlipped(Press press) {
    List<Entity> held = press.moved ? press.dragged : press.entities;
    for (int i = 0; i < held.size(); i++) {
      if (!slip(press, held.get(i)).equals(Vec.ZERO)) {
        return true;
      }
    }
    return false;
  }

  private void drag(PointerButton button, Press press, boolean pointerMoved) {
    Vec world = worldPosition();
    if (!press.moved) {
      press.moved = true;
      Event started = new DragStarted(this, button, press.screen, press.world);
      press.dragged = deliver(press.entities, entity -> started).reached;
    }
    IdentityHashMap<Entity, Vec> deltas = new IdentityHashMap<>();
    press.dragged.forEach(entity -> deltas.put(entity, slip(press, entity)));
    deliver(
        press.dragged.stream()
            .filter(entity -> pointerMoved || !Vec.ZERO.equals(deltas.get(entity)))
            .toList(),
        entity ->
            new Dragged(this, button, deltas.getOrDefault(entity, Vec.ZERO), position, world));
    press.pansCamera |= !worldPosition().equals(world);
    regrip(press);
  }

  /** How far an entity has to move to be held at the same point as when it was last told. */
  private Vec slip(Press press, Entity entity) {
    Vec grip = press.grips.get(entity);
    Vec slip = grip == null ? Vec.ZERO : positionUnder(entity).minus(grip);
    return slip.length() < LEAST_SLIP ? Vec.ZERO : slip;
  }

  private void regrip(Press press) {
    press.grips.clear();
    press.entities.forEach(entity -> press.grips.put(entity, positionUnder(entity)));
  }

  private Vec positionUnder(Entity entity) {
    Picker picker = hub.scene().picker;
    return picker == null ? position : picker.positionUnder(position, view(), entity);
  }

  /** The view under the pointer; while a button is down, the one in which it went down. */
  private PointerView view() {
    PointerView held = presses.isEmpty() ? null : pressedIn;
    return held == null ? hub.scene().viewAt.apply(position) : held;
  }

  void push(PointerButton button, boolean down) {
    if (down == presses.containsKey(Objects.requireNonNull(button, "button"))) {
      return;
    }
    Vec world = worldPosition();
    List<Entity> under = under(PRESS_EVENTS);
    if (down) {
      Press press = new Press(position, world);
      pressedIn = view();
      presses.put(button, press);
      Delivery delivery = broadcast(new Down(this, button, position, world), under);
      press.entities = delivery.reached;
      regrip(press);
      press.countsAsControl = !delivery.consumed;
      watchDepartures();
      syncControl(button);
    } else {
      Press press = Objects.requireNonNull(presses.remove(button));
      List<Entity> killed = press.entities.stream().filter(entity -> !entity.isAlive()).toList();
      watchDepartures();
      syncControl(button);
      tellEach(press.dragged, new DragEnded(this, button, position, world));
      tellEach(killed, new Cancelled(this, position, world));
      broadcast(new Up(this, button, position, world), under);
      Event clicked = new Clicked(this, button, position, world);
      deliver(under.stream().filter(press.entities::contains).toList(), entity -> clicked);
    }
  }

  /** Returns whether the turn went unconsumed. */
  boolean scroll(Vec notches) {
    Event event = new Scrolled(this, notches, position, worldPosition());
    return !broadcast(event, under(List.of(Scrolled.class))).consumed;
  }

  void withdraw() {
    inside = false;
    updateHover();
  }

  /** Ends all presses with no {@link Up}. */
  void cancel() {
    if (!presses.isEmpty()) {
      Event cancelled = cancelOnEntities();
      presses.clear();
      watchDepartures();
      for (PointerButton button : PointerButton.values()) {
        syncControl(button);
      }
      hub.emit(cancelled);
    }
  }

  /** Lets go of the scene, which stops listening. The buttons themselves stay down. */
  void leaveScene() {
    if (!presses.isEmpty()) {
      hub.scene().hear(cancelOnEntities());
    }
    hover(List.of());
    pressedIn = null;
  }

  private Event cancelOnEntities() {
    Event cancelled = new Cancelled(this, position, worldPosition());
    for (PointerButton button : List.copyOf(presses.keySet())) {
      Press press = presses.get(button);
      if (press != null) {
        List<Entity> pressed = press.entities;
        List<Entity> dragged = press.dragged;
        press.entities = List.of();
        press.dragged = List.of();
        tellEach(dragged, new DragEnded(this, button, position, cancelled.worldPosition()));
        tellEach(pressed, cancelled);
      }
    }
    return cancelled;
  }

  /** Runs in each step too, since entities and the camera move under a resting pointer. */
  void updateHover() {
    scratch.clear();
    if (inside) {
      pick(HOVER_EVENTS, scratch);
    }
    boolean same = scratch.size() == hovered.size();
    for (int i = 0; same && i < scratch.size(); i++) {
      same = scratch.get(i) == hovered.get(i);
    }
    if (!same) {
      hover(List.copyOf(scratch));
    }
  }

  private void hover(List<Entity> now) {
    List<Entity> before = hovered;
    hovered = now;
    watchDepartures();
    Vec world = worldPosition();
    tellEach(
        before.stream().filter(e -> !now.contains(e)).toList(), new Left(this, position, world));
    tellEach(
        now.stream().filter(e -> !before.contains(e)).toList(), new Entered(this, position, world));
  }

  /** Listens for the removal of just those entities that are hovered over or pressed. */
  private void watchDepartures() {
    watched.values().forEach(Subscription::cancel);
    watched.clear();
    Stream.concat(
            hovered.stream(), presses.values().stream().flatMap(press -> press.entities.stream()))
        .forEach(entity -> watched.computeIfAbsent(entity, this::watch));
  }

  private Subscription watch(Entity entity) {
    return entity.on(Entity.Removed.class, removed -> letGo(entity));
  }

  private void letGo(Entity entity) {
    // A kill waits for the end of the update. So this is a handler that gives what it drags
    // another parent, and that drag goes on.
    if (runningHandlers > 0) {
      return;
    }
    Vec world = worldPosition();
    List<Event> endings = new ArrayList<>();
    presses.forEach(
        (button, press) -> {
          if (press.dragged.contains(entity)) {
            endings.add(new DragEnded(this, button, position, world));
          }
          if (press.entities.contains(entity)) {
            endings.add(new Cancelled(this, position, world));
          }
          press.dragged = without(press.dragged, entity);
          press.entities = without(press.entities, entity);
        });
    if (hovered.contains(entity)) {
      endings.add(new Left(this, position, world));
    }
    hovered = without(hovered, entity);
    watchDepartures();
    endings.forEach(ending -> tellEach(List.of(entity), ending));
  }

  private static List<Entity> without(List<Entity> entities, Entity gone) {
    return entities.stream().filter(entity -> entity != gone).toList();
  }

  private List<Entity> under(List<Class<?>> events) {
    List<Entity> hits = new ArrayList<>();
    pick(events, hits);
    return hits;
  }

  private void pick(List<Class<?>> events, List<Entity> hits) {
    InputScope scene = hub.scene();
    if (scene.picker != null && scene.isListening()) {
      scene.picker.pick(position, view(), events, hits);
    }
  }

  private void syncControl(PointerButton button) {
    boolean down = false;
    for (PointerState pointer : hub.pointers) {
      Press press = pointer.presses.get(button);
      down |= press != null && press.countsAsControl;
    }
    hub.set(button, down);
  }

  /** The entities that an event reached, and whether something consumed it. */
  private record Delivery(List<Entity> reached, boolean consumed) {}

  private Delivery broadcast(Event event, List<Entity> entities) {
    Delivery delivery = deliver(entities, entity -> event);
    boolean taken =
        delivery.consumed
            || isConsumedBy(() -> hub.scene().hear(event))
            || isConsumedBy(() -> hub.engineScope.hear(event));
    return new Delivery(delivery.reached, taken);
  }

  private Delivery deliver(List<Entity> entities, Function<Entity, Event> eventFor) {
    List<Entity> reached = new ArrayList<>();
    for (Entity entity : entities) {
      if (entity.isAlive()) {
        reached.add(entity);
        if (isConsumedBy(() -> entity.emit(eventFor.apply(entity)))) {
          return new Delivery(reached, true);
        }
      }
    }
    return new Delivery(reached, false);
  }

  /** Tells those that are killed too, for as long as they can reach their scene. */
  private void tellEach(List<Entity> entities, Event event) {
    for (Entity entity : entities) {
      if (entity.world().isPresent()) {
        isConsumedBy(() -> entity.emit(event));
      }
    }
  }

  // A handler may inject more input, so the outer event's mark is kept aside.
  private boolean isConsumedBy(Runnable handlers) {
    boolean outer = consumed;
    consumed = false;
    runningHandlers++;
    try {
      handlers.run();
    } finally {
      runningHandlers--;
    }
    boolean result = consumed;
    consumed = outer;
    return result;
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public Vec screenPosition() {
    return position;
  }

  @Override
  public Vec worldPosition() {
    return view().toWorld(position);
  }

  @Override
  public boolean isInside() {
    return inside;
  }

  @Override
  public boolean isHeld(PointerButton button) {
    return presses.containsKey(button) && hub.engineScope.isListening();
  }

  @Override
  public void consumeEvent() {
    consumed = true;
  }

  @Override
  public String toString() {
    return "Pointer " + id;
  }
}
