package dev.inlay.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
  private static String roundTrip(String text, String charset) {
    return TextDecoding.decode(text.getBytes(Charset.forName(charset)), "a.txt", warning -> {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkPicksTheEncodingAndIsDropped(String charset) {
    assertThat(roundTrip("\ufeff<a>Höhle 洞窟</a>", charset)).isEqualTo("<a>Höhle 洞窟</a>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void withNoMarkTheBytesShowTheEncoding(String charset) {
    assertThat(roundTrip("{\"Höhle\": \"5 €\"}", charset)).isEqualTo("{\"Höhle\": \"5 €\"}");
  }

  @ParameterizedTest
  @CsvSource({"Shift_JIS,洞窟", "windows-1251,пещера", "ISO-8859-9,mağara"})
  void anXmlDeclarationIsObeyed(String charset, String word) {
    String text = "<?xml version='1.0' encoding='" + charset + "'?><a>" + word + "</a>";
    assertThat(roundTrip(text, charset)).isEqualTo(text);
  }

  @Test
  void aDeclarationLeftOverFromAConversionIsNot() {
    String text = "<?xml version=\"1.0\" encoding=\"UTF-16\"?><a>é</a>";
    assertThat(roundTrip(text, "UTF-8")).isEqualTo(text);
  }

  @Test
  void anUnknownEncodingIsNamed() {
    assertThatThrownBy(
            () ->
                TextDecoding.decode(
                    "<?xml encoding='Klingon'?>".getBytes(UTF_8), "a.tmx", warning -> {}))
        .hasMessage("a.tmx:1: the encoding \"Klingon\" is unknown. Save the file as UTF-8.");
  }

  @Test
  void everyKindOfLineEndBecomesALineFeed() {
    assertThat(roundTrip("a\r\nb\rc\n", "UTF-8")).isEqualTo("a\nb\nc\n");
  }
}
