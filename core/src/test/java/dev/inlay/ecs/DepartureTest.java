package dev.inlay.ecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DepartureTest {
  private record Badge() implements Component {}

  private record Trap() implements Component {
    @Override
    public void onRemove(Entity entity) {
      throw new IllegalStateException("sprung");
    }
  }

  private final World world = new World();
  private final List<Entity> entities =
      Stream.generate(() -> world.add(new Entity())).limit(200).toList();
  private final List<Entity> left = new ArrayList<>();

  DepartureTest() {
    world.query(Filter.of()).onExit(left::add);
  }

  @Test
  void entitiesThatLeaveTogetherGoInTheOrderAdded() {
    List.of(150, 3, 70).forEach(i -> entities.get(i).kill());
    world.update(1);

    assertThat(left).containsExactly(entities.get(3), entities.get(70), entities.get(150));
  }

  @Test
  void anElderThatIsKilledByALeaverLeavesInTheSameStep() {
    entities.get(150).on(Entity.Removed.class, removed -> entities.get(3).kill());
    entities.get(150).kill();
    world.update(1);

    assertThat(left).containsExactly(entities.get(150), entities.get(3));
  }

  @Test
  void aKillBetweenStepsTakesTheRightEntityAfterMostHaveLeft() {
    entities.subList(0, 190).forEach(Entity::kill);
    world.settle();
    entities.get(195).kill();
    world.update(1);
    entities.get(192).kill();
    world.update(1);

    assertThat(left.subList(190, left.size()))
        .containsExactly(entities.get(195), entities.get(192));
    assertThat(world.size()).isEqualTo(8);
  }

  @Test
  void aComponentThatWasToGoDoesNotFollowItsEntityToAnotherWorld() {
    Entity entity = entities.get(0);
    entity.addComponent(new Badge());
    entity.removeComponent(Badge.class);

    new World().add(entity);

    assertThat(entity.hasComponent(Badge.class)).isFalse();
  }

  @Test
  void aKilledEntityStillLeavesAfterOneOfItsComponentsHasThrown() {
    Entity entity = entities.get(0);
    entity.addComponent(new Trap());
    entity.removeComponent(Trap.class);
    entity.kill();
    assertThatIllegalStateException().isThrownBy(() -> world.update(1));

    world.update(1);

    assertThat(left).containsExactly(entity);
  }

  @Test
  void idsAreFoundBeforeAndAfterOthersComeAndGo() {
    assertThat(world.find(entities.get(5).id())).contains(entities.get(5));

    entities.get(5).kill();
    world.update(1);
    Entity newcomer = world.add(new Entity());

    assertThat(world.find(entities.get(5).id())).isEmpty();
    assertThat(world.find(newcomer.id())).contains(newcomer);
  }
}
