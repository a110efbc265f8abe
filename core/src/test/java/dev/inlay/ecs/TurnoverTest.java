package dev.inlay.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.ecs.internal.Poses;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

/** A world keeps no trace of the names and entities that have left it. */
class TurnoverTest {
  private final World world = new World();

  private Entity addNamed(String name) {
    Entity entity = new Entity();
    entity.setName(name);
    return world.add(entity);
  }

  @Test
  void anEntityThatMovesToAnotherWorldIsFoundByNameOnlyThere() {
    Entity leaving = addNamed("guard");
    Entity staying = addNamed("guard");
    World other = new World();

    other.add(leaving);

    assertThat(world.findAll("guard")).containsExactly(staying);
    assertThat(other.findAll("guard")).containsExactly(leaving);
  }

  @Test
  void renamingOneOfTwoNamesakesLeavesTheOtherFindable() {
    Entity renamed = addNamed("guard");
    Entity other = addNamed("guard");

    renamed.setName("captain");

    assertThat(world.findAll("guard")).containsExactly(other);
    assertThat(world.findAll("captain")).containsExactly(renamed);
  }

  @Test
  void aNamedEntityThatHasLeftCanBeCollected() {
    WeakReference<Entity> bullet = new WeakReference<>(addNamed("bullet"));
    world.update(0);
    world.findAll("bullet").forEach(Entity::kill);
    world.update(0);

    System.gc();

    assertThat(bullet.refersTo(null)).isTrue();
  }

  @Test
  void aThousandBulletsInTurnNeedOnlyAFewRows() {
    for (int i = 0; i < 1000; i++) {
      Entity bullet = world.add(new Entity());
      assertThat(Poses.rowOf(bullet.transform())).isLessThan(10);
      bullet.kill();
      world.update(0);
    }
  }
}
