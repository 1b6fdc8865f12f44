package org.seisemble.io.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFixture;

class GridFormatTest extends TextFixture {
  private static final double HOLE = Double.NaN;
  private static final String ESRI =
      "ncols 3\nnrows 2\nxllcorner 95\nyllcorner 15\ncellsize 10\nNODATA_value -9999\n";
  private static final String ZMAP =
      "! remark\n@top HEADER, GRID, 4\n8, -99.000, , 3, 1\n2, 3, 100, 120, 20, 30\n0, 0, 0\n@\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        ESRI + "1 2 3\n4 -9999 6\n",
        "NCOLS 3\r\nNROWS 2\r\nXLLCENTER 100\r\nYLLCENTER 20\r\nCELLSIZE 10,0\r\n1,0 2\r\n3 4 nan 6",
        ZMAP + "   1.000   4.000\n   2.000 -99.000\n   3.000   6.000\n",
        ZMAP + "1.0000004.000000\n2.000000-99.0000\n3.0000006.000000\n"
      })
  void theNorthWestCellComesFirstInBothFormats(String text) {
    Grid grid = GridFormat.read(file(text));
    assertThat(grid.x()).isEqualTo(new Axis(100, 10, 3));
    assertThat(grid.y()).isEqualTo(new Axis(20, 10, 2));
    assertClose(grid.values(), 4, 1, HOLE, 2, 6, 3);
  }

  @ParameterizedTest
  @EnumSource
  void whatIsWrittenIsReadBack(GridFormat format) {
    Axis x = new Axis(5_700_000.25, 12.5, 2);
    Axis y = new Axis(-3, 0.5, 3);
    Location file = file("");
    file.write(format.content(x, y, new float[][] {{1, -2.5e-20f, -9999}, {0, 1e9f, 1234.567f}}));
    Grid grid = GridFormat.read(file);
    assertThat(List.of(grid.x(), grid.y())).containsExactly(x, y);
    assertClose(grid.values(), 1, -2.5e-20, -9999, 0, 1e9, 1234.567);
  }

  @Test
  void aDamagedGridIsRefused() {
    assertRefused(GridFormat::read, ESRI + "1 2 3\n4 5", "3 x 2", "has 5");
    assertRefused(GridFormat::read, ESRI + "1 2 3\n4 5 6\n7", "line 9", "more");
    assertRefused(GridFormat::read, ESRI + "1 2 3\n4 five 6", "line 8", "five");
    assertRefused(GridFormat::read, ESRI.replace("ncols 3", "ncols 2000000000"), "limit");
    assertRefused(GridFormat::read, ZMAP + "1 4\n2 5\n3 6\n", "implied");
    assertRefused(GridFormat::read, "x,y,value\n1,2,3\n", "input.points");
  }
}
