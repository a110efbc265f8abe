package dev.inlay.aseprite;

import dev.inlay.support.Damage;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MutationTest {
  private final byte[] nativeFile = Specimens.nativeFile();
  private final byte[] json = Specimens.JSON.getBytes(StandardCharsets.UTF_8);

  @Property(tries = 3000, seed = "11")
  void aDamagedNativeFileLoadsOrIsClearlyRefused(@ForAll long seed) {
    NativeFuzzer.fuzzerTestOneInput(Damage.mutate(nativeFile, seed));
  }

  @Property(tries = 2000, seed = "12")
  void aDamagedSheetLoadsOrIsClearlyRefused(@ForAll long seed) {
    JsonFuzzer.fuzzerTestOneInput(Damage.mutate(json, seed));
  }
}
