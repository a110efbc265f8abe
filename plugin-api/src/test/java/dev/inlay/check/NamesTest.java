package dev.inlay.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void anUnknownNameListsEachAvailableNameOnce() {
    assertThat(Names.unknown("scene", "lvl2", List.of("menu", "level1", "menu")))
        .hasMessage("No scene \"lvl2\". Available: menu, level1.");
  }

  @Test
  void anOwnerWithNoNamesSaysSo() {
    assertThat(Names.unknown("tag", "run", "hero.ase", List.of()))
        .hasMessage("No tag \"run\" in hero.ase. Available: none.");
  }

  @Test
  void theNameTheOwnerAndTheAvailableNamesAreEscaped() {
    assertThat(Names.describeUnknown("tag", "a\u001b", "b\r", List.of("c\n")))
        .isEqualTo("No tag \"a\\u001b\" in b\\u000d. Available: c\\n.");
  }

  @Test
  void onlyWhatATerminalActsOnIsEscapedAndOnlyOnce() {
    String escaped = Names.escape("é日\\ \u007f\u0085\u2028\u202e\u2066\u2069");

    assertThat(escaped).isEqualTo("é日\\ \\u007f\\u0085\\u2028\\u202e\\u2066\\u2069");
    assertThat(Names.escape(escaped)).isEqualTo(escaped);
  }
}
