package dev.inlay.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static final String SAMPLE =
      """
      {"name": "cave", "size": 16,
       "layers": [{"data": [0, 1, 4294967295]},
                  {"width": "lots", "x": -2.5e1, "on": true, "none": null}]}
      """;

  private static Json parse(String text) {
    return parse(text.getBytes(UTF_8));
  }

  private static Json parse(byte[] data) {
    return ImportRunner.of()
        .withRoots(AssetRoot.memory(Map.of("a.json", data)))
        .read("a.json", ImportContext::json, warning -> {});
  }

  @Test
  void aNumberMayBeAStringOrHaveAnEmptyFraction() {
    assertThat(parse("[16, \"16\", 16.0, \" 16.00 \", 1.6e1]").items())
        .extracting(Json::asInt)
        .containsOnly(16);
    assertThat(parse("[7, \"8\", 9.0, 2147483648]").asUnsignedInts())
        .containsExactly(7, 8, 9, Integer.MIN_VALUE);
    assertThat(parse("[3, 3.0, \"3\"]").items()).extracting(Json::asString).containsOnly("3");
  }

  @Test
  void aBooleanMayBeAStringOrADigit() {
    assertThat(parse("[true, \"True\", 1, 1.0, \"1\"]").items()).allMatch(Json::asBoolean);
    assertThat(parse("[false, \"false\", 0]").items()).noneMatch(Json::asBoolean);
  }

  @Test
  void whatIsMissingOrNullGivesTheDefault() {
    Json layer = parse(SAMPLE).get("layers").items().get(1);

    assertThat(layer.get("none").asInt(4)).isEqualTo(4);
    assertThat(layer.get("a").get("b").asString("c")).isEqualTo("c");
    assertThat(layer.get("a").items()).isEmpty();
    assertThat(layer.has("none")).isFalse();
    assertThat(layer.get("x").asInt(4)).isEqualTo(-25);
  }

  @Test
  void aMismatchNamesTheFileLineAndPath() {
    Json layer = parse(SAMPLE).get("layers").items().get(1);

    assertThatThrownBy(() -> layer.get("width").asInt(1))
        .hasMessage("a.json:3: layers[1].width is \"lots\", but must be a number.");
    assertThatThrownBy(() -> layer.get("height").asInt())
        .hasMessage("a.json:3: layers[1].height is missing, but must be a number.");
    assertThatThrownBy(() -> parse("[1, -1]").asUnsignedInts())
        .hasMessage("a.json:1: [1] is -1, but must be from 0 to 4294967295.");
    assertThatThrownBy(() -> parse("1.5").asInt()).hasMessageContaining("must be a whole number");
    assertThatThrownBy(() -> parse("\"NaN\"").asDouble()).hasMessageContaining("must be a number");
    assertThatThrownBy(() -> parse("1e999").asDouble()).hasMessageContaining("must be a number");
  }

  @Test
  void tileDataReadsTheSameAsAnArrayAndAsItems() {
    Json data = parse(SAMPLE).get("layers").items().get(0).get("data");

    assertThat(data.asUnsignedInts()).containsExactly(0, 1, -1);
    assertThat(data.items()).extracting(Json::asLong).containsExactly(0L, 1L, 4294967295L);
  }

  @Test
  void commentsAndTrailingCommasAreAllowed() {
    assertThat(parse("{ // the size\n \"a\": [1, 2,], }").get("a").asUnsignedInts())
        .containsExactly(1, 2);
  }

  @Test
  void brokenJsonSaysWhereAndWhy() {
    assertThatThrownBy(() -> parse("{\n\"a\": [1,"))
        .hasMessageStartingWith("a.json:2: the JSON ends too early");
    assertThatThrownBy(() -> parse("{\n\"a\" 1}"))
        .hasMessageStartingWith("a.json:2: this is not valid JSON at column");
    assertThatThrownBy(() -> parse("{} {}")).hasMessageContaining("more after the end");
    assertThatThrownBy(() -> parse(" \n")).hasMessageContaining("empty");
    assertThatThrownBy(() -> parse("[".repeat(10_000)))
        .hasMessageContaining("raise the limit NESTING");
  }

  @Property(tries = 500, seed = "1")
  void anyChangedByteParsesOrIsRefusedInPlainWords(
      @ForAll @IntRange(max = 130) int at, @ForAll byte value) {
    byte[] data = SAMPLE.getBytes(UTF_8);
    data[at] = value;
    try {
      assertThat(parse(data).kind()).isEqualTo(Json.Kind.OBJECT);
    } catch (ImportException refused) {
      assertThat(refused).hasNoCause().hasMessageStartingWith("a.json:");
    }
  }
}
