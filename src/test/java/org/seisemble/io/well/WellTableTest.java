package org.seisemble.io.well;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.text.TextFixture;

class WellTableTest extends TextFixture {
  private static final String HEADER = "cdp,time_ms,velocity\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "10,400,1524\n10,800,3048\n",
        "CMP,time_s,Velocity (km/s)\n10,0.8,3.048\n10,0.4,1.524\n10,0.8,3.048\n",
        "xline,TWT [ms],vp_ft_s\n10.0,400,5000\n10.0,800,10000\n",
        "inline,time,velocity\n10,400,1524\n10,800,3048\n",
        "Wells of the line\n\nTrace;Time;Velocity\n10;0,4;1524\n\n10;0,8;3048\n"
      })
  void namesUnitsAndOrderDoNotChangeTheLog(String text) {
    WellTable table = WellTable.read(file(text));
    assertThat(table.property()).isEqualTo(WellTable.Property.VELOCITY);
    assertThat(table.wells()).extracting(TimeLog::name).containsExactly("CDP 10");
    TimeLog well = table.wells().get(0);
    assertThat(well.inline()).isEmpty();
    assertThat(well.position()).isEqualTo(10);
    assertClose(well.times(), 0.4, 0.8);
    assertClose(well.values(), 1524, 3048);
  }

  @Test
  void aSurveyHasInlinesNamesAndImpedances() {
    WellTable table =
        WellTable.read(
            file(
                "well,inline,crossline,time_ms,AI (m/s*g/cc)\n=1+1,7,3,0,4000\n,7,3,4,4100\n<script>,5,3,0,5000\n"));
    assertThat(table.property()).isEqualTo(WellTable.Property.IMPEDANCE);
    assertThat(table.wells()).extracting(TimeLog::name).containsExactly("<script>", "=1+1");
    assertThat(table.wells().get(1).inline()).hasValue(7);
    assertClose(table.wells().get(1).values(), 4e6, 4.1e6);
  }

  @Test
  void wellsThatShareATraceOrANameStayApartAndAreNoted() {
    WellTable table =
        WellTable.read(
            file("name," + HEADER + "A,1,0,1500\na.,1,4,1500\nA,2,8,1500\nB,2,8,1600\n"));
    assertThat(table.wells())
        .extracting(TimeLog::name)
        .containsExactly("A (CDP 1)", "A (CDP 2)", "B");
    assertThat(table.notes())
        .contains("Wells A and B share CDP 2")
        .anyMatch(note -> note.contains("2 traces"));
  }

  @Test
  void nullsAndImpossibleValuesAreDroppedAndCounted() {
    WellTable table =
        WellTable.read(file(HEADER + "1,0,\n1,4,-999.25\n1,8,2000\n1,12,-5\n1,16,****\n"));
    assertClose(table.wells().get(0).times(), 0.008);
    assertThat(table.notes())
        .contains(
            "Rows dropped for a blank or null: 3, the first on line 2",
            "Rows dropped for an impossible value: 1, the first on line 5");
  }

  @Test
  void aRepeatedTimeWithAnotherValueNamesBothLines() {
    assertRefused(
        WellTable::read, HEADER + "1,4,1500\n1,8,1500\n1,4,1600\n", "line 4", "line 2", "CDP 1");
  }

  @Test
  void unitsThatAreWrongOrInDoubtAreAskedFor() {
    assertRefused(WellTable::read, HEADER + "1,4,2.5\n", "km/s");
    assertRefused(WellTable::read, "cdp,time,velocity\n1,0,1500\n1,4,1500\n", "time_ms");
    assertRefused(WellTable::read, "cdp,time (min),velocity\n1,4,1500\n", "min", "s or ms");
  }

  @Test
  void aMissingColumnOrPositionIsRefused() {
    assertRefused(WellTable::read, "cdp,depth,velocity\n1,4,1500\n", "no time column", "depth");
    assertRefused(WellTable::read, HEADER + "1.5,4,1500\n", "line 2", "whole number");
  }
}
