package dev.inlay.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.inlay.image.Color;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PropertiesTest {
  private final Properties properties =
      Properties.EMPTY
          .with("gold", 12)
          .with("speed", 1.5)
          .with("label", "Lots")
          .with("count", " 7.0")
          .with("tags", List.of("Fire", 3))
          .with("glow", PropertyValue.UNSET)
          .with("stats", Map.of("boss", true));

  @Test
  void gettersReadAnyValueThatLosesNothing() {
    assertThat(properties.getDouble("gold")).isEqualTo(12);
    assertThat(properties.getInt("count")).isEqualTo(7);
    assertThat(properties.getString("speed")).isEqualTo("1.5");
    assertThat(properties.getMembers("stats").getBoolean("boss")).isTrue();
  }

  @Test
  void aFallbackServesForWhatIsAbsentOrUnsetButNotForAnotherType() {
    assertThat(properties.getInt("lives", 3)).isEqualTo(3);
    assertThat(properties.getColor("glow", Color.RED)).isEqualTo(Color.RED);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> properties.getInt("speed", 0))
        .withMessage("Property \"speed\" is 1.5, which is not an int.");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> properties.getInt("lives"))
        .withMessageStartingWith("No property \"lives\". Available: gold, speed");
  }

  @Test
  void aNameIsFoundInAnyCaseButTheExactOneWins() {
    assertThat(properties.getInt("GOLD")).isEqualTo(12);
    assertThat(properties.with("GOLD", 1).getInt("GOLD")).isEqualTo(1);
  }

  @Test
  void aQueryMatchesNumbersBySizeWordsInAnyCaseAndItemsOfLists() {
    assertThat(
            List.of(
                properties.has("gold", 12.0),
                properties.has("label", "lots"),
                properties.has("tags", "fire"),
                properties.has("tags", 3)))
        .containsOnly(true);
    assertThat(
            List.of(
                properties.has("gold", 13),
                properties.has("label", 0),
                properties.has("tags", "ice"),
                properties.has("none", 1)))
        .containsOnly(false);
  }

  @Test
  void defaultsFillOnlyWhatIsMissing() {
    assertThat(Properties.of(Map.of("a", 1)).withDefaults(Properties.of(Map.of("a", 2, "b", 3))))
        .isEqualTo(Properties.of(Map.of("a", 1, "b", 3)));
  }
}
