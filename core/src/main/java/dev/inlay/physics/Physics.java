package dev.inlay.physics;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.geom.Shape;
import dev.inlay.geom.Vec;
import dev.inlay.physics.internal.Outlines;
import dev.inlay.physics.internal.Strides;
import dev.inlay.physics.internal.contact.Space;
import dev.inlay.physics.internal.exchange.BodyRegistry;
import dev.inlay.physics.internal.query.AreaQuery;
import dev.inlay.physics.internal.query.OutlineTracer;
import dev.inlay.physics.internal.query.Raycast;
import dev.inlay.physics.internal.shape.Vectors;
import dev.inlay.physics.internal.step.Simulation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The physics of one scene: its gravity, its solver, and queries in world coordinates.
 *
 * <p>A query sees bodies and tiles as they are at the call. It leaves out bodies of type {@link
 * BodyType#PREVENT}, killed entities and those in screen space. Given groups, it finds only their
 * members; given none, it finds all.
 */
public final class Physics {
  private final BodyRegistry registry;
  private final Simulation simulation;

  private Physics(World world) {
    registry =
        new BodyRegistry(
            world, new Space(Contact::new), entity -> entity.component(Body.class).state);
    simulation = new Simulation(registry);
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
    physics.registry.watchWorld();
    world.provide(Physics.class, physics);
    world.provide(Outlines.class, new OutlineTracer(physics.registry));
    world.provide(Strides.class, physics.registry::addStride);
    world.addSystem(physics.simulation);
    return physics;
  }

  /** The acceleration of active bodies, in pixels a second squared. At first there is none. */
  public Vec gravity() {
    return simulation.gravity;
  }

  /** Sets the gravity. A change wakes every body that has been through a step. */
  public void setGravity(Vec gravity) {
    Vectors.finite("gravity", "a scene", gravity);
    if (!gravity.equals(simulation.gravity)) {
      registry.wakeAll();
    }
    simulation.gravity = gravity;
  }

  /** The solver, at first {@link Solver#ARCADE}. */
  public Solver solver() {
    return simulation.solver;
  }

  /** Changes the solver, from the next step. */
  public void setSolver(Solver solver) {
    simulation.solver = Objects.requireNonNull(solver, "solver");
  }

  /** Whether bodies may sleep, as by default. */
  public boolean isSleepingAllowed() {
    return simulation.sleepingAllowed;
  }

  /** False keeps every body awake under the realistic solver. */
  public void setSleepingAllowed(boolean allowed) {
    simulation.sleepingAllowed = allowed;
  }

  /**
   * The first thing on the way from one point to another. A ray passes through sensors, through a
   * body that it starts in, and through a one-way platform unless it comes from above. One that
   * starts in a solid tile hits it at once.
   */
  public Optional<RayHit> raycast(Vec from, Vec to, CollisionGroup... groups) {
    return raycast(from, to, among(groups));
  }

  /** The first thing on the way whose body the filter accepts. */
  public Optional<RayHit> raycast(Vec from, Vec to, Predicate<? super Body> filter) {
    return new Raycast(registry, from, to, filter)
        .run(true).stream().findFirst().map(Physics::hitOf);
  }

  /** Where the ray first enters each entity on its way, nearest first. */
  public List<RayHit> raycastAll(Vec from, Vec to, CollisionGroup... groups) {
    return raycastAll(from, to, among(groups));
  }

  /** Where the ray first enters each entity whose body the filter accepts, nearest first. */
  public List<RayHit> raycastAll(Vec from, Vec to, Predicate<? super Body> filter) {
    return new Raycast(registry, from, to, filter).run(false).stream().map(Physics::hitOf).toList();
  }

  /** The entities whose colliders or tiles hold the point, oldest first. */
  public List<Entity> at(Vec point, CollisionGroup... groups) {
    return at(point, among(groups));
  }

  /** The entities at the point whose bodies the filter accepts, oldest first. */
  public List<Entity> at(Vec point, Predicate<? super Body> filter) {
    return new AreaQuery(registry).at(Vectors.finite("point", "a query", point), filter);
  }

  /** The entities that overlap the area, oldest first. Touching its edge does not count. */
  public List<Entity> overlapping(Shape area, CollisionGroup... groups) {
    return overlapping(area, among(groups));
  }

  /** The entities that overlap the area and whose bodies the filter accepts, oldest first. */
  public List<Entity> overlapping(Shape area, Predicate<? super Body> filter) {
    return new AreaQuery(registry).overlapping(Collider.of(area).geometry, filter);
  }

  private static RayHit hitOf(Raycast.Hit hit) {
    return new RayHit(hit.entity(), hit.point(), hit.normal(), hit.distance());
  }

  private static Predicate<Body> among(CollisionGroup... groups) {
    List<String> names = Arrays.stream(groups).map(CollisionGroup::name).toList();
    return body -> names.isEmpty() || names.contains(body.group().name());
  }
}
