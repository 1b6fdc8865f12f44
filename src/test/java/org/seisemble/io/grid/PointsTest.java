package org.seisemble.io.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFixture;

class PointsTest extends TextFixture {
  private static Points read(Location file) {
    return Points.read(file, List.of("", "", ""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y,value\n10,20,1.5\n30,40,2.5\n50,60,\n",
        "10 20 1.5\n30 40 2.5\n",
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
    assertClose(Points.read(file, List.of("", "", "BASE")).values(), 4);
    assertClose(Points.read(file, List.of("2", "1", "4")).x(), 2);
  }

  @Test
  void aSoundingOf999MetresIsNoNull() {
    assertClose(read(file("1 1 -999\n2 2 -1200\n")).values(), -999, -1200);
  }
}
