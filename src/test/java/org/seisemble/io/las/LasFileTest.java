package org.seisemble.io.las;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.text.TextFixture;

class LasFileTest extends TextFixture {
  private static final String HEADER =
      """
      ~Version
      VERS. 2.0 : version
      WRAP. NO : wrap
      ~Well
      STOP.M 1000 : stop
      NULL. -999.25 : null
      WELL. Brønn 1 : WELL
      ~Curve
      DEPT.M : depth
      DT  .µs/ft 60 520 : sonic
      RHOB.[G/CC] : density
      ~A
      """;
  private static final String DATA = "999.25 100.5 2.25\n1000 -999.25 2.5\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        DATA,
        DATA + "\032",
        "999.25\n100.5 2.25\n1000\n-999.25\n2.5\n",
        "999.25\t100.5\t2.25\n1000\t\t2.5\n",
        "999.25, 100.5, 2.25,\n1000, , 2.5,\n",
        "999,25 100,5 2,25\n1000 -999,25 2,5\n",
        "DEPT DT RHOB\n999.25 100.5 2.25\n# remark\n\n1000 **** 2.5\n",
        "999.25 100.5 2.25\n1000.0-9999.00 2.5\n"
      })
  void everyLayoutOfTheDataGivesTheSameCurves(String data) {
    assertCurves(LasFile.read(file(HEADER + data)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16BE", "windows-1252"})
  void everyEncodingGivesTheSameCurves(String encoding) {
    LasFile las = LasFile.read(file((HEADER + DATA).getBytes(Charset.forName(encoding))));
    assertCurves(las);
    assertThat(las.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2020-01-31", "31.01.2020", "31-Jan-20 12:00:00"})
  void aDateColumnLeavesTheOtherCurvesAlone(String date) {
    assertCurves(
        LasFile.read(
            file(HEADER.replace("~A", "DATE. : day\n~A") + DATA.replace("\n", " " + date + "\n"))));
  }

  @Test
  void versionOneHasTheNameAfterTheColon() {
    LasFile las =
        LasFile.read(
            file(HEADER.replace("2.0", "1.20").replace("Brønn 1 : WELL", "WELL: Brønn 1") + DATA));
    assertCurves(las);
    assertThat(las.version()).isEqualTo("1.2");
  }

  @Test
  void versionThreeGivesItsLogAndNotItsOtherData() {
    String header =
        HEADER
            .replace("2.0", "3.0")
            .replace("~Curve", "~Log_Definition")
            .replace(
                "~A", "~Core_Definition\nTOP.M : top\n~Core_Data\n5\n~Log_Data | Log_Definition");
    assertCurves(LasFile.read(file(header + DATA.replace(' ', ','))));
  }

  @Test
  void aDepthThatEqualsAPositiveNullIsKept() {
    assertCurves(LasFile.read(file((HEADER + DATA).replace("-999.25", "999.25"))));
  }

  @Test
  void nullsThatAreNotDeclaredAreCounted() {
    assertThat(LasFile.read(file(HEADER + "999 -9999 ****\n1000 -9999 2\n")).warnings())
        .containsExactly(
            "DT: undeclared nulls such as -9999 taken as null: 2",
            "RHOB: cells such as \"****\" that are not numbers taken as null: 1");
  }

  @Test
  void valuesThatRanTogetherAreNullAndTheRestStayInPlace() {
    LasFile las = LasFile.read(file(HEADER + "999 1 2\n1000 7.020101130.188\n"));
    assertClose(las.curves().get(1).values(), 2, NaN);
  }

  @Test
  void aFileCutShortKeepsItsWholeStepsAndWarns() {
    LasFile las = LasFile.read(file(HEADER + "10 100 2\n11 100 2\n12 10"));
    assertClose(las.index().values(), 10, 11);
    assertThat(las.warnings())
        .anyMatch(text -> text.contains("line 15"))
        .anyMatch(text -> text.contains("STOP"));
  }

  @Test
  void namesOnTheDataLineSayWhichCurveIsAbsent() {
    LasFile las = LasFile.read(file(HEADER.replace("~A", "~A DEPT RHOB") + "1000 2.5\n"));
    assertClose(las.curves().get(0).values(), NaN);
    assertClose(las.curves().get(1).values(), 2.5);
  }

  @Test
  void aStepWithAValueMissingIsRefusedByItsLine() {
    assertRefused(LasFile::read, HEADER + "1 100 2\n2 2\n3 100 2\n", "line 14", "2 values");
    assertRefused(
        LasFile::read,
        HEADER.replace("NO", "YES") + "1\n100 2\n2\n2\n3\n100 2\n",
        "line 15",
        "2 values");
  }

  @Test
  void aTableAndTwoLogsInOneFileAreRefused() {
    assertThat(LasFile.looksLikeLas(HEADER)).isTrue();
    assertThat(LasFile.looksLikeLas(DATA)).isFalse();
    assertRefused(LasFile::read, DATA, "not a LAS");
    assertRefused(LasFile::read, HEADER + DATA + HEADER + DATA, "second log");
  }

  private static void assertCurves(LasFile las) {
    assertThat(las.wellName()).isEqualTo("Brønn 1");
    assertThat(las.curves()).extracting(Curve::unit).startsWith("µs/ft", "G/CC");
    assertClose(las.index().values(), 999.25, 1000);
    assertClose(las.curves().get(0).values(), 100.5, NaN);
    assertClose(las.curves().get(1).values(), 2.25, 2.5);
  }
}
