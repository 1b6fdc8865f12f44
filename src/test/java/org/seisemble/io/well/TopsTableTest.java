package org.seisemble.io.well;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.text.TextFixture;

class TopsTableTest extends TextFixture {
  private static final String WELLS =
      "Well,Surface,MD\nB-2,Chalk,100\nA 1,Chalk,304.8\n,Lias,1524\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "304.8\tChalk\n1524\tLias\n",
        "Lias 1524\nChalk 304.8\n",
        "# TVDSS(m)\tMD(m)\tName\n280\t304.8\tChalk\n1400\t1524\tLias\n",
        "Formation,Top (ft),Remark\nCrag,,eroded\nChalk,1000,sharp\nLias,5000,\n",
        "top,depth_m\nCrag,\nChalk,304.8\nLias,1524\n",
        "name,md\nCrag,Absent\nChalk,304.8\nLias,1524\nTrias,not reached\n",
        WELLS
      })
  void everyLayoutGivesTheSameTops(String text) {
    TopsTable tops = TopsTable.read(file(text), "a-1");
    assertThat(tops.names()).containsExactly("Chalk", "Lias");
    assertClose(tops.depths().metres(), 304.8, 1524);
  }

  @Test
  void aTableOfOtherWellsOrOfTimesIsRefused() {
    assertRefused(file -> TopsTable.read(file, "C-3"), WELLS, "C-3", "`name`");
    assertRefused(
        file -> TopsTable.read(file, "C-3"), "name,twt_ms\nChalk,400\n", "no depth", "name,md_m");
  }
}
