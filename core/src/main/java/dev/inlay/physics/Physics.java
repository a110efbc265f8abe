package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.Filter;
import dev.inlay.ecs.World;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.Outlines;
import dev.inlay.physics.internal.Strides;
import dev.inlay.physics.internal.Terrain;
import dev.inlay.physics.internal.exchange.BodyRegistry;
import dev.inlay.physics.internal.query.Hits;
import dev.inlay.physics.internal.query.OutlineTracer;
import dev.inlay.physics.internal.query.Queries;
import dev.inlay.physics.internal.query.Query;
import dev.inlay.physics.internal.shape.ColliderGeometry;
import dev.inlay.physics.internal.shape.Vectors;
import dev.inlay.physics.internal.step.Simulation;
import dev.inlay.physics.internal.storage.BodyState;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The physics of one scene: its gravity, its solver, and queries in world coordinates.
 *
 * <pre>{@code
 * physics().setGravity(Vec.of(0, 900));
 * boolean seen = physics().raycast(guard.position(), player.position())
 *     .filter(hit -> hit.entity() == player)
 *     .isPresent();
 * }</pre>
 *
 * <p>A query sees bodies and tiles as they are at the call. It leaves out bodies of type {@link
 * BodyType#PREVENT}, killed entities and those in screen space. Given groups, it finds only their
 * members; given none, it finds all.
 */
public final class Physics {
  final Simulation simulation;
  final Queries queries;
  private final Joints joints;

  private Physics(World world) {
    simulation = new Simulation(world, Contact::new);
    queries = new Queries(simulation.space, simulation.registry);
    joints = new Joints(world, simulation.joints, this::solver);
  }

  /**
   * The world's physics, which is added to it as a system and a service if it has none. A scene
   * does this for its own world.
   */
  public static Physics install(World world) {
    Optional<Physics> installed = world.findService(Physics.class);
    if (installed.isPresent()) {
      return installed.get();
    }
    Physics physics = new Physics(world);
    BodyRegistry registry = physics.simulation.registry;
    world.query(Filter.of(Body.class)).onEnter(physics::addBodyOf);
    world.query(Filter.of(Body.class)).onExit(physics::removeBodyOf);
    world.query(Filter.of(Terrain.class)).onEnter(registry::refile);
    world.query(Filter.of(Terrain.class)).onExit(registry::refile);
    world.provide(Physics.class, physics);
    world.provide(Outlines.class, new OutlineTracer(physics.simulation.space, physics.queries));
    world.provide(Strides.class, registry);
    world.addSystem(physics.simulation);
    return physics;
  }

  /** The acceleration of active bodies, in pixels per second squared; zero by default. */
  public Vec gravity() {
    return simulation.gravity;
  }

  /**
   * Sets the gravity, from the next step. A change wakes every body that has been through a step.
   */
  public void setGravity(Vec gravity) {
    Vectors.finite("gravity", "a scene", gravity);
    if (!gravity.equals(simulation.gravity)) {
      simulation.space.broadPhase.wakeAll();
    }
    simulation.gravity = gravity;
  }

  /** The solver that keeps the bodies apart; {@link Solver#ARCADE} by default. */
  public Solver solver() {
    return simulation.solver;
  }

  /**
   * Changes the solver, from the next step.
   *
   * @throws IllegalStateException on a change to the arcade solver while the scene has joints
   */
  public void setSolver(Solver solver) {
    if (Objects.requireNonNull(solver, "solver") == Solver.ARCADE && !joints.all().isEmpty()) {
      throw new IllegalStateException(
          "The arcade solver has no joints, but the scene has %s. Remove all of physics().joints().all() first."
              .formatted(joints.all().get(0)));
    }
    simulation.solver = solver;
  }

  /** Makes and lists the joints between this scene's bodies, which need the realistic solver. */
  public Joints joints() {
    return joints;
  }

  /** Whether bodies may sleep under the realistic solver; true by default. */
  public boolean isSleepingAllowed() {
    return simulation.sleepingAllowed;
  }

  /** False keeps every body awake under the realistic solver. */
  public void setSleepingAllowed(boolean allowed) {
    simulation.sleepingAllowed = allowed;
  }

  /**
   * The first thing on the way from one point to another. A ray passes through sensors, through a
   * body that it starts in, and through a one-way platform unless it comes from above. A ray that
   * starts in a solid tile hits the tile at once.
   */
  public Optional<RayHit> raycast(Vec from, Vec to, CollisionGroup... groups) {
    try (Query query = queries.open(groups)) {
      return first(query.raycast(from, to, true));
    }
  }

  /** The first thing on the way whose body the filter accepts. */
  public Optional<RayHit> raycast(Vec from, Vec to, Predicate<? super Body> filter) {
    try (Query query = queries.open(filter)) {
      return first(query.raycast(from, to, true));
    }
  }

  /** Where the ray first enters each entity on its way, nearest first. */
  public List<RayHit> raycastAll(Vec from, Vec to, CollisionGroup... groups) {
    try (Query query = queries.open(groups)) {
      return all(query.raycast(from, to, false));
    }
  }

  /** Where the ray first enters each entity whose body the filter accepts, nearest first. */
  public List<RayHit> raycastAll(Vec from, Vec to, Predicate<? super Body> filter) {
    try (Query query = queries.open(filter)) {
      return all(query.raycast(from, to, false));
    }
  }

  /**
   * The first thing that a shape would meet if its origin moved in a straight line from one point
   * to another. The shape passes through what a ray passes through, and so through each body that
   * it overlaps at the start. The hit's distance is how far the shape can move.
   */
  public Optional<RayHit> shapeCast(Collider shape, Vec from, Vec to, CollisionGroup... groups) {
    try (Query query = queries.open(groups)) {
      return first(query.shapeCast(shape.geometry, from, to));
    }
  }

  /** The first thing in the way of a moving shape whose body the filter accepts. */
  public Optional<RayHit> shapeCast(
      Collider shape, Vec from, Vec to, Predicate<? super Body> filter) {
    try (Query query = queries.open(filter)) {
      return first(query.shapeCast(shape.geometry, from, to));
    }
  }

  /** The entities whose colliders or tiles hold the point, oldest first. */
  public List<Entity> at(Vec point, CollisionGroup... groups) {
    try (Query query = queries.open(groups)) {
      return query.at(point);
    }
  }

  /** The entities at the point whose bodies the filter accepts, oldest first. */
  public List<Entity> at(Vec point, Predicate<? super Body> filter) {
    try (Query query = queries.open(filter)) {
      return query.at(point);
    }
  }

  /** The entities that overlap the area, oldest first. Touching its edge does not count. */
  public List<Entity> overlapping(Shape area, CollisionGroup... groups) {
    try (Query query = queries.open(groups)) {
      return query.overlapping(area, Physics::geometryOf);
    }
  }

  /** The entities that overlap the area and whose bodies the filter accepts, oldest first. */
  public List<Entity> overlapping(Shape area, Predicate<? super Body> filter) {
    try (Query query = queries.open(filter)) {
      return query.overlapping(area, Physics::geometryOf);
    }
  }

  private void addBodyOf(Entity entity) {
    Body body = entity.component(Body.class);
    body.physics = this;
    simulation.registry.add(entity, body.state);
  }

  private void removeBodyOf(Entity entity) {
    BodyState state = simulation.registry.remove(entity);
    if (state != null) {
      state.handle.physics = null;
    }
  }

  private static ColliderGeometry geometryOf(Shape shape) {
    return Collider.of(shape).geometry;
  }

  private static Optional<RayHit> first(Hits hits) {
    return hits.size() == 0 ? Optional.empty() : Optional.of(hitAt(hits, 0));
  }

  private static List<RayHit> all(Hits hits) {
    RayHit[] all = new RayHit[hits.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = hitAt(hits, i);
    }
    return List.of(all);
  }

  private static RayHit hitAt(Hits hits, int index) {
    return new RayHit(hits.entity(hits.get(index)), hits.get(index));
  }
}
