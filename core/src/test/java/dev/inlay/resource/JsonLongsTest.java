package dev.inlay.resource;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.Engine;
import dev.inlay.plugin.Asset;
import dev.inlay.plugin.AssetRoot;
import dev.inlay.plugin.ImportException;
import dev.inlay.plugin.ImportRunner;
import dev.inlay.plugin.Json;
import dev.inlay.testing.TestGame;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLongsTest {
  record Save(long id, List<Long> all) {}

  @ParameterizedTest
  @ValueSource(longs = {Long.MIN_VALUE, Long.MAX_VALUE, 1_000_000_000_000_000_001L, (1L << 53) + 1})
  void everyLongKeepsItsDigits(long number) {
    String text = "{\"id\": %s, \"all\": [1, %<s], \"quoted\": \"%<s\"}".formatted(number);

    assertThat(load(text, Assets.json(Save.class, "save.json")))
        .isEqualTo(new Save(number, List.of(1L, number)));
    assertThat(parse(text).get("id").asString()).isEqualTo(Long.toString(number));
    assertThat(parse(text).get("quoted").asLong()).isEqualTo(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"9223372036854775808", "-9223372036854775809", "\"9223372036854775808\""})
  void aNumberPastTheEndsIsRefusedAsALongButNotAsADouble(String number) {
    Json id = parse("{\"id\": " + number + "}").get("id");

    assertThatThrownBy(id::asLong)
        .isInstanceOf(ImportException.class)
        .hasMessageContainingAll("save.json:1: id", "a smaller number");
    assertThat(Math.abs(id.asDouble())).isEqualTo(0x1p63);
  }

  private static AssetRoot root(String text) {
    return AssetRoot.memory(Map.of("save.json", text.getBytes(UTF_8)));
  }

  private static Json parse(String text) {
    return ImportRunner.of()
        .withRoots(root(text))
        .read("save.json", file -> file.json(), any -> {});
  }

  private static <T> T load(String text, Asset<T> asset) {
    try (TestGame game = TestGame.of(Engine.builder().assets(root(text)))) {
      Resource<T> resource = game.scene().load(asset);
      game.step();
      return resource.get();
    }
  }
}
