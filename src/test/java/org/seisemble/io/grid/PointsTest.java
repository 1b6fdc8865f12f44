package org.seisemble.io.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFixture;

class PointsTest extends TextFixture {
  private static Points read(Location file) {
    return read(file, "", "", "");
  }

  private static Points read(Location file, String... columns) {
    return Points.of(
        SurfaceFile.read(file, "points"),
        new Points.Choice(List.of(columns), "", Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,value\n10,20,1.5\n30,40,2.5\n50,60,\n",
        "10 20 1.5\n30 40 2.5\n",
        "10 20 1.5\n999 999 999\n30 40 2.5\n999.000 999.000 999.000\n",
        "x;y;z\n10;20;1,5\n30;40;2,5\n5;6;UNDEF\n999;999;999\nEOB\n",
        "Well;Northing;Easting;Depth\nA;20;10;1,5\nB;40;30;2,5\nC;60;50;-999,25\n",
        "Zone A\n4\nid\nX m\nY m\nPorosity %\n1 10 20 1.5\n2 30 40 2.5\n3 50 60 -999.9999\n"
      })
  void pointsAreReadAsPeopleSaveThem(String text) {
    Points points = read(file(text));
    assertClose(points.x(), 10, 30);
    assertClose(points.y(), 20, 40);
    assertClose(points.values(), 1.5, 2.5);
    assertThat(points.doubts()).isEmpty();
  }

  @Test
  void aGuessAmongColumnsIsSaidAndCanBeOverruled() {
    Location file = file("x,y,top,base\n1,2,3,4\n");
    assertThat(read(file).doubts()).singleElement().asString().contains("top", "base");
    assertClose(read(file, "", "", "BASE").values(), 4);
    assertClose(read(file, "2", "1", "4").x(), 2);
  }

  @Test
  void oneOfSeveralHorizonsMustBeChosen() {
    String text = "# \"Inline\"\t\"Crossline\"\t\"Z\"\n\"A b\"\t1\t2\t3.5\n\"C\"\t4\t6\t7.5\n";
    assertRefused(PointsTest::read, text, "2 horizons", "fill.horizon", "\"A b\", \"C\"");
    Points points =
        Points.of(
            SurfaceFile.read(file(text), ""),
            new Points.Choice(List.of("", "", ""), "c", Optional.empty()));
    assertThat(points.numbered()).isTrue();
    assertClose(new double[] {points.x()[0], points.y()[0], points.values()[0]}, 6, 4, 7.5);
  }

  @Test
  void fiveBareColumnsAreGuessedOnlyWhereTheNumbersMapToTheCoordinates() {
    assertRefused(
        PointsTest::read,
        "500000 600000 7 1 .5\n500900 600100 8 1 .2\n500100 600700 9 2 .3\n500500 600300 7 2 .1\n500020 600950 8 1 .4\n",
        "fill.columns");
  }

  @Test
  void aSoundingOf999MetresIsNoNull() {
    assertClose(read(file("1 1 -999\n2 2 -1200\n")).values(), -999, -1200);
  }
}
