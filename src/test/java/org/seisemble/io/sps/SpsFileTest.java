package org.seisemble.io.sps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Damage;
import org.seisemble.io.Location;
import org.seisemble.io.format.Formats;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SpsHeaders;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.text.TextFixture;

class SpsFileTest extends TextFixture {
  private static final Cards CARDS = new Cards(false);

  private SpsGeometry geometry(String text) {
    return join(file(text));
  }

  private static SpsGeometry join(Location location) {
    SpsFile file = SpsFile.read(location);
    return SpsGeometry.of(file, file, file, 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyChannelOfARandomSpreadFindsItsStations(boolean original) {
    Cards cards = new Cards(original);
    Random random = new Random(5);
    for (int trial = 0; trial < 60; trial++) {
      int count = 1 + random.nextInt(20);
      int channel = 1 + random.nextInt(9000);
      int step = 1 + random.nextInt(3);
      int first = 2000 + random.nextInt(900_000);
      int spacing = (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(50));
      int line = 1 + random.nextInt(9999);
      int record = random.nextInt(10_000);
      double east = random.nextInt(9_000_000) / 10.0;
      List<String> rows = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        rows.add(cards.point('R', line, first + k * spacing, 1, east + k, -k, 12.5));
        rows.add(cards.point('R', line, first + k * spacing, 2, 1, 1, 1));
      }
      rows.add(cards.point('S', 1, first, 1, 3, 9_999_999.9, -4));
      rows.add(
          cards.relation(
              record,
              first,
              new int[] {channel, channel + step * (count - 1), step},
              new int[] {line, first, first + spacing * (count - 1)}));
      Collections.shuffle(rows, random);
      // The header is right, wrong or absent.
      String text =
          List.of(cards.header(), new Cards(!original).header(), "").get(trial % 3)
              + String.join("", rows);
      assertThat(Formats.of(new InputFile(file(text)))).isEqualTo(SpsFile.FORMAT);
      SpsGeometry geometry = geometry(text);
      for (int k = 0; k < count; k++) {
        SpsGeometry.Ends ends = geometry.find(record, channel + k * step, false).orElseThrow();
        assertThat(ends.source()).isEqualTo(new SpsGeometry.Place(3, 9_999_999.9, -4, 6.5, 100, 0));
        assertClose(new double[] {ends.receiver().x(), ends.receiver().y()}, east + k, -k);
        assertThat(geometry.find(record, channel + k * step + step - 1, true)).contains(ends);
      }
      assertThat(geometry.find(record, channel - 1, true)).isEmpty();
      assertThat(geometry.find(record, channel + count * step, true)).isEmpty();
      assertThat(geometry.find(record + 1, channel, true)).isEmpty();
    }
  }

  @Test
  void aKilledStationPlacesNoTrace() {
    SpsGeometry geometry = geometry(CARDS.line().replace("102.00  1G1", "102.00  1KL"));
    assertThat(geometry.find(7, 2, false)).isEmpty();
    assertThat(geometry.find(7, 3, false)).isPresent();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "H201Factor to metre             0.30480061;|0.30480061",
        "H20 Description of grid units   American Feet;|0.3048",
        "H200Description of grid units   METRES;|1"
      })
  void theHeaderGivesTheUnit(String header, double metres) {
    assertThat(SpsFile.read(file(header + "\n" + CARDS.line())).metres()).hasValue(metres);
  }

  @Test
  void faultsAreNamedWithTheirLine() {
    assertRefused(
        SpsFileTest::join,
        CARDS.line().replace(" 500060.0", " 5OOO60.0"),
        "line 3",
        "easting in columns 47 to 55",
        "5OOO60.0");
    assertRefused(
        SpsFileTest::join,
        CARDS.line() + CARDS.point('R', 2, 101, 1, 0, 0, 0),
        "line 16",
        "line 2, point 101");
    assertRefused(
        SpsFileTest::join,
        CARDS.line() + CARDS.relation(7, 2, new int[] {6, 7, 1}, new int[] {2, 101, 102}),
        "channel 6 of field record 7",
        "line 11");
    assertRefused(
        SpsFileTest::join, CARDS.header() + CARDS.point('R', 2, 101, 1, 0, 0, 0), "no S records");
    assertRefused(SpsFileTest::join, "x,y\n1,2\n", "no SPS records");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(20)
  void damageEndsInAResultOrAnInputError(boolean original) {
    byte[] sound =
        ("H201Factor to metre             1.0;\n" + new Cards(original).line())
            .getBytes(StandardCharsets.US_ASCII);
    assertThat(
            Damage.survived(
                sound,
                300,
                bytes ->
                    SpsHeaders.of(
                            join(file(bytes)), HeaderField.FLDR.key(), HeaderField.TRACF.key())
                        .header(
                            TraceHeader.blank()
                                .with(HeaderField.FLDR, 8)
                                .with(HeaderField.TRACF, 3))))
        .isBetween(1, 299);
  }
}
