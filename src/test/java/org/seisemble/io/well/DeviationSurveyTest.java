package org.seisemble.io.well;

import static java.lang.Math.toRadians;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.text.TextFixture;

class DeviationSurveyTest extends TextFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 0 0\n304.8 2.5 40\n1524 30 350\n",
        "0 0\n304.8 2.5 40\n1524 30 350\n",
        "md_m,inclination,azimuth\n0,0,\n304.8,2.5,40\n304.8,2.5,40\n1524,30,350\n",
        "MD (ftRKB);TVD (ft);Azimuth;Hole angle\n5000;4800;350;30\n1000;999;40;2,5\n0;0;undefined;0\n",
        "MD X Y Z TVD AZIM_TN INCL AZIM_GN\n0 5 5 20 0 -999.25 0 -999.25\n304.8 5 5 -284 304 41 2.5 40\n1524 5 5 -1400 1420 351 30 350\n",
        "# SURVEY:\t(Acme, 2009)\n#\tDepth\tDev (deg)\tAzi (deg)\tDepth\tDev (deg)\tAzi (deg)#\n#\t0\t0\t0\t304.8\t2.5\t40\n#\t1524\t30\t350",
        "# MD Inc Az MD Inc Az\n# m deg deg m deg deg\n# 0 0 0 1524 30 350\n# 304.8 2.5 40\n",
        "MD1,Inc1,Az1,MD2,Inc2,Az2\n0,0,0,304.8,2.5,40\n1524,30,350,,,\n",
        "# 0 0 NaN 304.8 2.5 40\n# 1524 30 350\n",
        "~V\nVERS. 2.0 :\n~C\nDEPT.FT :\nHAZI.deg :\nDEVI.deg :\n~A\n0 0 0\n1000 40 2.5\n5000 350 30\n"
      })
  void everyLayoutGivesTheSameStations(String text) {
    DeviationSurvey survey = DeviationSurvey.read(file(text));
    assertClose(survey.depths().metres(), 0, 304.8, 1524);
    assertClose(survey.inclinations(), 0, toRadians(2.5), toRadians(30));
    assertClose(survey.azimuths(), 0, toRadians(40), toRadians(350));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "md,inc,az/0,0,0/500,20,|line 3|no azimuth",
        "0 0 0/500 499 10|line 2|no inclination",
        "0 0 0/500 2 10/530 120 10|line 3|too sharp",
        "0 0 0/500 2 10/900 5 10/1200 6 10/600 9 80|line 5|one well",
        "md,inc,az/500,2,10/500,9,10|line 3|same depth",
        "tvd,inc,az/0,0,0/500,2,10|measured depth|md_m,inclination,azimuth",
        "md,inc/0,0/500,2|no azimuth column|header",
        "All depths are in feet/0 0 0/500 2 10|feet|md_ft"
      })
  void whatCouldBeMisreadIsRefused(String rows, String place, String reason) {
    assertRefused(DeviationSurvey::read, rows.replace('/', '\n'), place, reason);
  }
}
