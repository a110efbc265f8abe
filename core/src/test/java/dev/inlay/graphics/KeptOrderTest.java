package dev.inlay.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.inlay.ecs.Entity;
import dev.inlay.ecs.World;
import dev.inlay.graphics.internal.scene.RenderWorld;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The order that is kept up to date is the one that sorting everything anew gives. */
class KeptOrderTest {
  private static final Comparator<Entity> BACK_TO_FRONT =
      Comparator.<Entity>comparingDouble(entity -> entity.transform().worldZ())
          .thenComparing(entity -> graphics(entity).isSortedByY())
          .thenComparingDouble(
              entity -> graphics(entity).isSortedByY() ? entity.transform().y() : 0)
          .thenComparingLong(Entity::id);

  private final World world = new World();
  private final RenderWorld drawn = RenderWorld.install(world);

  /** With few distinct ys there are many ties, and with an outlier the rest share one bucket. */
  @ParameterizedTest
  @ValueSource(ints = {3, 1000, 1_000_000_000})
  void afterAnyMixOfSpawnsKillsAndChanges(int outlier) {
    Random random = new Random(outlier);
    for (int frame = 0; frame < 150; frame++) {
      for (int i = random.nextInt(40); i > 0; i--) {
        change(random, outlier);
      }
      world.settle();

      assertThat(drawn.drawOrder())
          .as("frame %s", frame)
          .isEqualTo(world.entities().stream().sorted(BACK_TO_FRONT).toList());
    }
  }

  private void change(Random random, int outlier) {
    List<Entity> all = world.entities();
    int choice = all.isEmpty() ? 0 : random.nextInt(8);
    Entity entity = choice < 2 ? world.add(new Entity()) : all.get(random.nextInt(all.size()));
    switch (choice) {
      case 0, 1 -> entity.addComponent(new Graphics());
      case 2 -> entity.kill();
      case 3 -> entity.transform().setZ(random.nextInt(3));
      case 4 -> graphics(entity).setSortedByY(random.nextInt(5) > 0);
      default ->
          entity
              .transform()
              .setPosition(
                  0, random.nextInt(20) == 0 ? outlier : random.nextInt(Math.min(outlier, 1000)));
    }
  }

  private static Graphics graphics(Entity entity) {
    return entity.component(Graphics.class);
  }
}
