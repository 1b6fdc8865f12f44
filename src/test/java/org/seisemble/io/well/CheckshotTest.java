package org.seisemble.io.well;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.text.TextFixture;

class CheckshotTest extends TextFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "304.8\t0.3\n1524\t1.2\n",
        "Checkshots of the first well\n304.8 300\n304.8 300\n900 -999.25\n1524 1200\n",
        "OWT (ms),MD (ft),TVDSS (ft)\n150,1000,900\n600,5000,4900\n",
        "Depth below KB (ft)  One way time (s)\n1000 0.15\n5000 0.6\n",
        "depth;twt\nkm;s\n1,524;1,2\n0,3048;0,3\n",
        "# Depth\tTVD SS\tOWT(sec)\tDepth\tTVD SS\tOWT(sec)\n# 304.8\t280\t0.15\t304.8\t280\t0.1514\n# 1524\t1500\t0.6",
        "TVDSS,OWT,MD,TWT\n280,150,304.8,300\n1500,600,1524,1200\n",
        "MD TWT\n304.8 -300\n1524 -1200\n"
      })
  void everyLayoutGivesMetresAndTwoWaySeconds(String text) {
    Checkshot checkshot = Checkshot.read(file(text));
    assertClose(checkshot.depths(), 304.8, 1524);
    assertClose(checkshot.times(), 0.3, 1.2);
  }

  @Test
  void aTimeUnitFoundFromTheVelocityIsNoted() {
    assertThat(Checkshot.read(file("0 0\n1000 800\n")).notes())
        .anyMatch(
            note -> note.contains("time in ms (no unit is stated") && note.contains("2500 m/s"));
  }

  @Test
  void onLandTheTimesShowWhichWayIsDown() {
    assertClose(
        Checkshot.read(file("tvdss,twt\n800,0\n300,0.4\n-200,0.8\n")).depths(), -800, -300, 200);
    assertClose(
        Checkshot.read(file("tvdss,twt\n-800,0\n-300,0.4\n200,0.8\n")).depths(), -800, -300, 200);
  }

  @Test
  void timesThatDoNotIncreaseNameTheLine() {
    assertRefused(Checkshot::read, "400 0.4\n800 0.8\n900 0.8\n1000 0.6\n", "line 3", "increase");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "depth,twt_s/0,0/1000,800|no rock",
        "0.3 300/1.2 1500|no rock",
        "All times are one-way/300 0.1/900 0.4|one-way",
        "Depths are in feet/300 0.1/900 0.3|feet",
        "Depths are TVDSS/300 0.3/900 0.8|TVDSS",
        "300 0.3/900 0.8/1500 1.2/400 0.39/1000 0.87|one well",
        "300 0.3/300 0.4/900 0.8|line 2",
        "1 300 0.3/2 900 0.8|header",
        "300 0.3|two levels"
      })
  void whatCouldBeMisreadIsRefused(String rows, String reason) {
    assertRefused(Checkshot::read, rows.replace('/', '\n'), reason);
  }
}
