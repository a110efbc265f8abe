package dev.inlay.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class CollisionGroupTest {
  private static final CollisionGroup PLAYER = CollisionGroup.named("player");
  private static final CollisionGroup ENEMY = CollisionGroup.named("enemy");

  @Test
  void aNewGroupMeetsAllButItselfAndTheDefaultMeetsAll() {
    assertThat(PLAYER.canCollideWith(ENEMY)).isTrue();
    assertThat(PLAYER.canCollideWith(CollisionGroup.DEFAULT)).isTrue();
    assertThat(PLAYER.canCollideWith(PLAYER)).isFalse();
    assertThat(CollisionGroup.DEFAULT.canCollideWith(CollisionGroup.DEFAULT)).isTrue();
    assertThat(ENEMY.collidingWithItself().canCollideWith(ENEMY.collidingWithItself())).isTrue();
  }

  @Test
  void eitherSideCanRefuse() {
    CollisionGroup arrow = CollisionGroup.named("arrow").collidingWith(ENEMY);

    assertThat(arrow.canCollideWith(ENEMY)).isTrue();
    assertThat(PLAYER.canCollideWith(arrow)).isFalse();
    assertThat(arrow.canCollideWith(ENEMY.ignoring(arrow))).isFalse();
    assertThat(arrow.ignoring(ENEMY).canCollideWith(ENEMY)).isFalse();
  }

  @Test
  void groupsAreValues() {
    assertThat(PLAYER.ignoring(ENEMY))
        .isEqualTo(CollisionGroup.named("player").ignoring(ENEMY, ENEMY))
        .isNotEqualTo(PLAYER);
    assertThatIllegalArgumentException().isThrownBy(() -> CollisionGroup.named(" "));
  }
}
