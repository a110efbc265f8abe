package dev.inlay.tiled.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlainCsvTest {
  private static final String PADDING = " ".repeat(64);

  @Test
  void numbersOfEveryLengthAreReadAcrossManyWindows() {
    Random random = new Random(1);
    int[] numbers =
        IntStream.generate(() -> random.nextInt((int) Math.pow(10, 1 + random.nextInt(8))))
            .limit(20_000)
            .toArray();
    String text =
        Arrays.stream(numbers)
            .mapToObj(n -> n + ",")
            .collect(Collectors.joining("", "<x>", PADDING));
    PlainCsv csv = new PlainCsv(text, 3, text.length());
    int[] read = new int[numbers.length];

    assertThat(csv.read(3, read, 0, 777)).isEqualTo(777);
    assertThat(csv.read(csv.position, read, 777, read.length)).isEqualTo(read.length);
    assertThat(read).isEqualTo(numbers);
  }

  @Test
  void itStopsBeforeACellWithAnyOtherCharacterWhereverThatLies() {
    for (char odd = 0; odd < 0x140; odd++) {
      for (int plain = 0; (odd < '0' || odd > '9') && odd != ',' && plain < 30; plain++) {
        assertStopsAfter(plain, "1" + odd + "2");
      }
    }
    assertStopsAfter(5, Character.toString(0x1f600));
  }

  @Test
  void itStopsBeforeAnEmptyCellAndBeforeOneOfNineDigits() {
    assertStopsAfter(25, "");
    assertStopsAfter(25, "123456789");
    assertStopsAfter(25, "1".repeat(100));
  }

  private static void assertStopsAfter(int plain, String cell) {
    String text = "42,".repeat(plain) + cell + ",7,7," + PADDING;
    PlainCsv csv = new PlainCsv(text, 0, text.length());
    int[] read = new int[100];

    assertThat(csv.read(0, read, 0, read.length)).as("cells before %s", cell).isEqualTo(plain);
    assertThat(csv.position).isEqualTo(3 * plain);
    assertThat(Arrays.stream(read).sum()).isEqualTo(42 * plain);
  }
}
