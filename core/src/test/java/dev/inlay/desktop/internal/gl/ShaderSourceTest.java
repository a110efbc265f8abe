package dev.inlay.desktop.internal.gl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShaderSourceTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0:1(1): warning: unused\n0:4(9): error: no such name",
        "0:4(9): preprocessor error: no such name",
        "0(4) : error C1008: no such name",
        "WARNING: 0:1: unused\nERROR: 0:4: no such name\nERROR: 1 compilation errors."
      })
  void eachDriversWayOfGivingALineIsTracedToTheGamesOwn(String log) {
    ShaderSource listing = new ShaderSource();
    listing.add("first\nsecond\n");
    listing.addTheirs("Material \"water\"", "vec4 shade(vec2 uv) {\r\n  oops;\r\n}", "shade", "");
    assertThat(listing.failure(log))
        .hasMessage("Material \"water\", line 2: no such name\n  oops;");
  }

  @Test
  void theDriverIsGivenOnlyAscii() {
    ShaderSource listing = new ShaderSource();
    listing.addTheirs("", "\ufeffvec4 shade(vec2 uv); // 90\u00b0\r\n", "shade", "");
    assertThat(listing.text()).isEqualTo("vec4 shade(vec2 uv); // 90?\n");
  }
}
