package org.seisemble.io.table;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFixture;

class CsvWriterTest extends TextFixture {
  @Test
  void textStaysTextAndNumbersKeepTheirSign() throws IOException {
    assertThat(written(Cell.of("=1+1"), Cell.of("<script>"), Cell.of(-2.5)))
        .isEqualTo("a,b,c\n'=1+1,<script>,-2.5\n");
    assertThat(written(Cell.of("x,\"y\""), Cell.of("@z"), Cell.of(-7)))
        .endsWith("\"x,\"\"y\"\"\",'@z,-7\n");
  }

  @Test
  void numbersAreShortAndKeepSurveyPrecision() throws IOException {
    assertThat(written(Cell.of(5_700_000.25), Cell.of(0.1 + 0.2), Cell.of(1500.0)))
        .endsWith("5700000.25,0.3,1500\n");
    assertThat(written(Cell.of(-0.0), Cell.of(NaN), Cell.of(1.5e-9))).endsWith("0,,1.5E-9\n");
  }

  @Test
  void aRowOfAnotherWidthIsAProgrammingError() {
    assertThatThrownBy(() -> written(Cell.of(1))).isInstanceOf(IllegalArgumentException.class);
  }

  private String written(Cell... row) throws IOException {
    Path path = folder.resolve("out.csv");
    CsvWriter.write(Location.of(path), List.of("a", "b", "c"), List.of(List.of(row)));
    return Files.readString(path);
  }
}
