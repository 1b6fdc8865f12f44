package org.seisemble.io.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFile;
import org.seisemble.io.text.TextFixture;

class GridFormatTest extends TextFixture {
  private static final double HOLE = Double.NaN;
  private static final String ESRI =
      "ncols 3\nnrows 2\nxllcorner 95\nyllcorner 15\ncellsize 10\nNODATA_value -9999\n";
  private static final String CPS =
      "FSASCI 0 1 \"Computed\" 0 -99 0\nFSATTR 0 0\nFSLIMI 100 120 20 30 1 6\n";
  private static final String ZEROS = "0 0 0 0 0 0 0\n";
  private static final String ZMAP =
      "! remark\n@top HEADER, GRID, 4\n8, -99.000, , 3, 1\n2, 3, 100, 120, 20, 30\n0, 0, 0\n@\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        ESRI + "1 2 3\n4 -9999 6\n",
        "NCOLS 3\r\nNROWS 2\r\nXLLCENTER 100\r\nYLLCENTER 20\r\nCELLSIZE 10,0\r\n1,0 2\r\n3 4 nan 6",
        ZMAP + "   1.000   4.000\n   2.000 -99.000\n   3.000   6.000\n",
        "@top, GRID, 4,\n8, , -99.0, 3, 1,\n2, 3, 100, 120, 20, 30,\n0, 0, 0,\n@\n+ Grid data starts\n+1.0 4.0\n2.0 -99.0\n3.0 6.0\n",
        CPS + "FSNROW 2 3\nFSXINC 10 10\n->MSMODL: top\n1 4\n2 -99\n3 6\n",
        "DSAA\n3 2\n100 120\n20 30\n1 6\n4 1.70141e+38 6\n\n1 2 3\n",
        "-996 2 10 10\n100 120 20 30\n3 0 100 20\n" + ZEROS + "4 9999900.0000 6 1 2 3\n",
        "-996 2 10 -10\n100 120 30 20\n3 0 100 30\n" + ZEROS + "1 2 3 4 9999900 6\n",
        ZMAP + "1.0000004.000000\n2.000000-99.0000\n3.0000006.000000\n"
      })
  void everyTextFormatPutsItsValuesInTheirPlaces(String text) {
    Grid grid = read(file(text));
    assertThat(grid.x()).isEqualTo(new Axis(100, 10, 3));
    assertThat(grid.y()).isEqualTo(new Axis(20, 10, 2));
    assertClose(grid.values(), 4, 1, HOLE, 2, 6, 3);
  }

  private static Grid read(Location file) {
    return SurfaceFile.readGrid(file).grid().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(ints = {10, -10})
  void anIrapGridTurnsAnticlockwiseAboutItsFirstNode(int dy) {
    DoubleBinaryOperator grid =
        read(file("-996 2 10 " + dy + "\n100 120 20 30\n3 90 100 20\n" + ZEROS + "1 2 3 4 5 6\n"))
            .nearest();
    assertThat(grid.applyAsDouble(100, 40)).isEqualTo(3);
    assertThat(grid.applyAsDouble(100 - dy, 30)).isEqualTo(5);
    assertThat(grid.applyAsDouble(100 + dy, 30)).isNaN();
  }

  @ParameterizedTest
  @EnumSource
  void everyValueOfARandomFieldIsReadBackInItsPlace(GridFormat format) {
    Random random = new Random(3);
    Location file = file("");
    for (int round = 0; round < 20; round++) {
      MapField field = SurfaceSamples.field(format, random);
      file.write(format.content(field));
      SurfaceFile read = SurfaceFile.read(file, "a surface");
      assertThat(read.format()).contains(format);
      List<double[]> left = nodes(read);
      MapLattice lattice = field.lattice();
      for (int n = 0; n < lattice.size(); n++) {
        int i = n % lattice.x().count();
        int j = n / lattice.x().count();
        float value = field.values()[i][j];
        boolean found =
            left.removeIf(
                node ->
                    Math.hypot(node[0] - lattice.east(i, j), node[1] - lattice.north(i, j)) < 0.4
                        && Math.abs(node[2] - value) < 1e-3);
        assertThat(found).isEqualTo(!Float.isNaN(value));
      }
      assertThat(left).isEmpty();
    }
  }

  private static List<double[]> nodes(SurfaceFile read) {
    List<double[]> nodes = new ArrayList<>();
    if (read.grid().isEmpty()) {
      Points points = Points.of(read, Points.Choice.NONE);
      for (int k = 0; k < points.x().length; k++) {
        double u = points.x()[k];
        double v = points.y()[k];
        nodes.add(new double[] {points.map().x(u, v), points.map().y(u, v), points.values()[k]});
      }
      return nodes;
    }
    Grid grid = read.grid().get();
    int rows = grid.y().count();
    for (int n = 0; n < grid.values().length; n++) {
      MapLattice at = grid.lattice();
      nodes.add(
          new double[] {
            at.east(n / rows, n % rows), at.north(n / rows, n % rows), grid.values()[n]
          });
    }
    nodes.removeIf(node -> Double.isNaN(node[2]));
    return nodes;
  }

  @ParameterizedTest
  @EnumSource(names = {"ESRI", "ZMAP", "CPS3", "SURFER", "IRAP"})
  void textKeepsSevenDigitsAndTheOriginExactly(GridFormat format) {
    Axis x = new Axis(5_700_000.25, 12.5, 2);
    Axis y = new Axis(-3, 0.5, 3);
    Location file = file("");
    float[][] values = {{1, -2.5e-20f, -9999}, {0, 1e9f, 1234.567f}};
    file.write(format.content(new MapField("", Units.UNSTATED, MapLattice.northUp(x, y), values)));
    Grid grid = read(file);
    assertThat(List.of(grid.x(), grid.y())).containsExactly(x, y);
    assertClose(grid.values(), 1, -2.5e-20, -9999, 0, 1e9, 1234.567);
  }

  @Test
  void aDamagedGridIsRefused() {
    assertRefused(GridFormatTest::read, ESRI + "1 2 3\n4 5", "3 x 2", "has 5");
    assertRefused(GridFormatTest::read, ESRI + "1 2 3\n4 5 6\n7", "line 9", "more");
    assertRefused(GridFormatTest::read, ESRI + "1 2 3\n4 five 6", "line 8", "five");
    assertRefused(GridFormatTest::read, ESRI.replace("ncols 3", "ncols 2000000000"), "limit");
    assertRefused(GridFormatTest::read, ZMAP + "1 4\n2 5\n3 6\n", "implied");
    assertRefused(GridFormatTest::read, "x,y,value\n1,2,3\n", "input.points");
    assertRefused(GridFormatTest::read, CPS + "FSNROW 3 2\nFSXINC 10 10\n1 2 3 4 5 6\n", "FSXINC");
    assertRefused(GridFormatTest::read, CPS + "! Rotation Angle: 12.5\n", "rotated", "Irap");
    assertRefused(
        GridFormatTest::read, "-996 1 9 9\n1 1 2 2\n1 30 0 50\n" + ZEROS + "7", "first node");
    assertRefused(TextFile::read, "DSBB\0\0\0\0\0\0", "Surfer 6 binary grid, not text");
  }
}
