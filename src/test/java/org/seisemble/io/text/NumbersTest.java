package org.seisemble.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.text.Numbers.Mark;

class NumbersTest {
  private static final Numbers UNDECIDED = new Numbers(Mark.UNKNOWN, Mark.UNKNOWN);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "12,5|12.5",
        "−4|-4",
        "1.5D+03|1500",
        ".5|0.5",
        "0,123|0.123",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1\u00A0234,5|1234.5",
        "1,234,567|1234567",
        "１２|12"
      })
  void aSpellingWithOneMeaningNeedsNoContext(String text, double value) {
    assertThat(UNDECIDED.parse(text)).hasValue(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "1f", "1d", "0x10", "Infinity", "1e999", "1,23,4", "4 ms", "1,234", "1.234"})
  void otherTextGivesNoNumber(String text) {
    assertThat(UNDECIDED.parse(text)).isEmpty();
  }

  @Test
  void neighboursDecideWhatAMarkBeforeThreeDigitsMeans() {
    assertThat(UNDECIDED.judging(List.of("0,5")).parse("1,234")).hasValue(1.234);
    assertThat(UNDECIDED.judging(List.of("0,5")).parse("1.234")).hasValue(1234);
    assertThat(UNDECIDED.judging(List.of("0.5")).parse("1,234")).hasValue(1234);
    assertThat(UNDECIDED.judging(List.of("0.5", "1500")).parse("1,234")).isEmpty();
    assertThat(UNDECIDED.judging(List.of("0.5", "0,5")).parse("1,234")).isEmpty();
  }
}
