package org.seisemble.survey.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.seisemble.TraceFile;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.sps.Cards;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.SurveyFixture;

class SpsInputTest extends SurveyFixture {
  private static final String KEYS =
      "sps { receivers = all.sps, sources = all.sps, relations = all.sps }\n";

  /** Writes field records 7 to a last one, whose CDP header counts the channels. */
  private String records(String header, int last) {
    save("all.sps", (header + new Cards(false).line()).getBytes(StandardCharsets.US_ASCII));
    TraceFile file = new TraceFile();
    for (int record = 7; record <= last; record++) {
      for (int channel = 1; channel <= 6; channel++) {
        file.add(
            TraceFile.cdp(channel).with(HeaderField.FLDR, record).with(HeaderField.TRACF, channel));
      }
    }
    return write(file);
  }

  @Test
  void fieldRecordsArePlacedAndBinned() {
    Gathers gathers = gathers(records("", 9), KEYS);
    assertThat(notes.warnings()).isEmpty();
    assertThat(List.of(gathers.cmps(), gathers.mostFold())).containsExactly(10, 3);
    assertThat(gathers.farthest()).isEqualTo(140);
    assertThat(gathers.midpoints().x()).startsWith(500_020, 500_030);
    try (TraceReader reader = gathers.source().file().reader()) {
      TraceHeader header = reader.header(7);
      assertThat(header.coordinate(HeaderField.GX.key())).isEqualTo(500_080);
      assertThat(TraceHeader.scaled(header.get(HeaderField.SELEV), header.get(HeaderField.SCALEL)))
          .isEqualTo(70.5);
    }
  }

  @Test
  void feetStayFeetInTheHeaders() {
    Gathers gathers = gathers(records("H201Factor to metre             0.30480061;\n", 9), KEYS);
    assertThat(gathers.source().file().feet()).isTrue();
    assertThat(notes.warnings()).singleElement().asString().contains("elevations");
    assertThat(gathers.farthest()).isCloseTo(140 * 0.3048, within(1e-4));
    assertThat(Geometry.of(gathers, notes).metresAPosition()).isCloseTo(3.048, within(1e-6));
  }

  @Test
  void tracesWithNoRelationAreLeftOutAndCounted() {
    assertThat(gathers(records("", 10), KEYS).size()).isEqualTo(18);
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("6 of 24", "trace 19, with field record 10");
    refusal(() -> gathers(records("", 9), KEYS + "sps.record = ep"))
        .hasMessageContainingAll("place none", "sps.record");
    refusal(() -> gathers(records("", 9), "sps.sources = all.sps"))
        .hasMessageContainingAll("sps.receivers", "missing");
  }

  @Test
  void offsetsKeepTheirFractions() {
    String file = records("", 9);
    save(
        "all.sps",
        new Cards(false)
            .line()
            .replace("500140.0", "500140.4")
            .getBytes(StandardCharsets.US_ASCII));
    assertThat(gathers(file, KEYS).farthest()).isCloseTo(140.4, within(1e-4));
  }
}
