package org.seisemble.io.table;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFixture;

class TableTest extends TextFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_ms,velocity\n4,1500.5\n1200,2400\n",
        "\uFEFFTIME_MS;Velocity\r\n4;1500,5\r\n\r\n1200;2400\r\n;\r\n",
        "Line 12, final\nRows,2\n\nTime (ms),Velocity\n4,1500.5\n1200,2400\n",
        "time,velocity\nms,m/s\n4,1500.5\n1200,2400\n",
        "time,velocity,a,b,c\nms,-,-,-,-\n4,1500.5,1,1,1\n1200,2400,1,1,1\n",
        "sep=;\ntime [ms];velocity\n4;1.500,5\n1.200;2.400\n",
        "\"time, ms\", \"velocity\"\n\"4\", \"1,500.5\"\n\"1,200\", \"2,400\"\n",
        "Time (ms) Velocity (m/s)\n-------- ------\n  4  1500,5\n1200 2400\n",
        "# made by a script\n# time_ms velocity\n4 1500.5 # top\n# 8 1600\n1200 2400\n",
        "time_ms\tvelocity\n4\t\t1500.5\n1200\t2400\n",
        "time_ms velocity\n4\t1500.5\n1200\t2400\n",
        "| Time in ms | velocity |\n|---|---|\n| 4 | 1500.5 |\n| 1200 | 2400 |\n",
        "remark,velocity,timeMs,velocity_error,\n\"two\nlines, here\",1500.5,4,1,\n8.5\" hole,2400,1200,2,\n",
        "remark,time_ms,velocity\n\",4,1500.5\n\",1200,2400\n",
        "well,time_ms,velocity\n#1,4,1500.5\nwell,time_ms,velocity\nB,1200,2400\nTotal,1204,3900.5\n"
      })
  void everyWayOfSavingATableGivesTheSameColumns(String text) {
    Table table = Table.read(file(text));
    assertThat(column(table, "time").unit()).isEqualToIgnoringCase("ms");
    assertClose(column(table, "time").numbers(), 4, 1200);
    assertClose(column(table, "velocity").numbers(), 1500.5, 2400);
  }

  @Test
  void aTableWithNoHeaderHasNumberedColumnsAndNotesASkippedRow() {
    Table table = Table.read(file("KB 30\n30,5 0,25\n60,5 0,75\n"));
    assertThat(table.columnNames()).containsExactly("column 1", "column 2");
    assertClose(table.column(1).numbers(), 0.25, 0.75);
    assertThat(table.notes()).containsExactly("Line 1 was left out as a title: \"KB 30\"");
  }

  @Test
  void blanksAndUsualNullsAreMissingValues() {
    Table table = Table.read(file("x,y\nn/a,n/a\n1,\n2,-999.25\n3,999.25\n#N/A,5\n"));
    assertClose(column(table, "y").numbers(), NaN, NaN, NaN, 999.25, 5);
  }

  @Test
  void aBadCellIsNamedByItsLineEvenInTheFirstRow() {
    assertRefused(TableTest::readY, "Title\n\nx,y\n1,about 2\n2,3\n3,4\n", "line 4", "about 2");
    assertRefused(TableTest::readY, "x,y\n8-,2-\n2,3\n3,4\n", "line 2", "2-");
    assertRefused(TableTest::readY, "x,y\n2,3\n3,4\n8-,2-\n", "line 4", "2-");
  }

  @Test
  void anAmbiguousNumberIsRefused() {
    assertRefused(TableTest::readY, "x\ty\n1\t1,234\n", "line 2", "thousands");
    assertRefused(TableTest::readY, "x;y\n1;1.234\n", "line 2", "thousands");
  }

  @Test
  void aRowThatCannotBeLinedUpIsRefused() {
    assertRefused(TableTest::readY, "x,y\n1,2,5\n2,3\n", "line 2", "3 cells");
    assertRefused(TableTest::readY, "x y z\n1 2 3\n2 3\n3 4 5\n", "line 3", "2 cells");
  }

  @Test
  void twinColumnsAndAHeaderAloneAreRefused() {
    assertRefused(TableTest::readY, "y,Y\n1,2\n", "2 columns");
    assertRefused(TableTest::readY, "x,y\n", "no rows");
  }

  private static void readY(Location file) {
    column(Table.read(file), "y").numbers();
  }

  private static Column column(Table table, String alias) {
    return table.find(List.of(alias)).orElseThrow();
  }
}
