package dev.inlay.tiled;

import dev.inlay.support.Damage;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

class MutationTest {
  @Property(seed = "11", tries = 700, shrinking = ShrinkingMode.OFF)
  void anyMutationOfASoundFileLoadsOrIsRefusedInWords(
      @ForAll("files") String name, @ForAll long seed) {
    Substitution.load(name, Damage.mutate(Folder.SPECIMEN.get(name), seed));
  }

  @Provide
  Arbitrary<String> files() {
    List<String> names = Folder.SPECIMEN.keySet().stream().sorted().toList();
    return Arbitraries.of(names);
  }
}
