package org.seisemble.io.picks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.Location;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.Formats;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.TextFixture;

class ListingsTest extends TextFixture {
  private static final PickUnits FEET = new PickUnits("", "ft/s");

  private static Picks read(Location file) {
    return Picks.read(file, PickUnits.UNSTATED);
  }

  private VelocityFunction first(String text) {
    return read(file(text)).functions().get(0);
  }

  /** Whole milliseconds, and whole velocities of up to five digits. */
  private static List<VelocityFunction> functions(Random random, int inline) {
    List<VelocityFunction> functions = new ArrayList<>();
    for (int n = 1 + random.nextInt(4), cdp = 0; n > 0; n--) {
      double[] times =
          random
              .ints(2 + random.nextInt(11), 30, 12_000)
              .distinct()
              .sorted()
              .asDoubleStream()
              .toArray();
      cdp += 1 + random.nextInt(90_000);
      functions.add(
          new VelocityFunction(
              inline,
              cdp,
              times,
              random.ints(times.length, 5000, 20_000).asDoubleStream().toArray(),
              new double[0]));
    }
    return functions;
  }

  /** Gives the first pick of a function, and of each later card, its own start. */
  private static String listing(
      List<VelocityFunction> functions, String first, String later, String pair, int pairs) {
    StringBuilder text = new StringBuilder();
    for (VelocityFunction each : functions) {
      for (int k = 0; k < each.times().length; k++) {
        String start = k == 0 ? "\n" + first : k % pairs == 0 ? "\n" + later : "";
        text.append(String.format(Locale.ROOT, start, each.cdp()));
        text.append(String.format(Locale.ROOT, pair, each.times()[k], each.velocities()[k]));
      }
    }
    return text.toString();
  }

  private static void assertSame(List<VelocityFunction> read, List<VelocityFunction> written) {
    assertThat(read).hasSameSizeAs(written);
    for (int f = 0; f < read.size(); f++) {
      assertThat(read.get(f).inline()).isEqualTo(written.get(f).inline());
      assertThat(read.get(f).cdp()).isEqualTo(written.get(f).cdp());
      assertClose(read.get(f).times(), inSi(written.get(f)).times());
      assertClose(read.get(f).velocities(), inSi(written.get(f)).velocities());
    }
  }

  private static VelocityFunction inSi(VelocityFunction own) {
    return new VelocityFunction(
        own.inline(),
        own.cdp(),
        Arrays.stream(own.times()).map(time -> time / 1000).toArray(),
        Arrays.stream(own.velocities()).map(feet -> 0.3048 * feet).toArray(),
        own.weights());
  }

  static Stream<Arguments> layouts() {
    String blank = "VELF" + " ".repeat(16);
    return Stream.of(
        Arguments.of(
            "LINE  A1", "SPNT %1$10d\nVELF %1$10d     ", "VELF %10d     ", "%5.0f%5.0f", 5, 0),
        Arguments.of("", "VELF %10d     ", blank, "%5.0f%5.0f", 5, 0),
        Arguments.of(
            "LINE 7",
            "SPNT %10d     101.5 512345.256123456.25\n" + blank,
            blank,
            "%5.0f%5.0f",
            5,
            0),
        Arguments.of("LINE       A", "SPNT%21d\n" + blank, blank, "%5.0f%5.0f", 5, 0),
        Arguments.of("", "SPNT %d\nVELF", "VELF", " %.0f %.0f", 7, 0),
        Arguments.of("", "VFUNC 12 %d\n", "", "%8.0f%8.0f", 4, 12),
        Arguments.of("", "VFUNC %d\n", "", "%.1f %.1f ", 50, 0),
        Arguments.of("Final picks", "CDP %d\n", "", "%.0f %.0f", 1, 0),
        Arguments.of("", "CMP = %d\n", "", "%.0f,%.0f,", 3, 0),
        Arguments.of("", "Inline 3 Xline %d\nTime Vint Vrms\n", "", "%.0f 9000 %.0f", 1, 3),
        Arguments.of("CDP TIME VEL_RMS", "%8d", "        ", " %5.0f %8.0f", 1, 0),
        Arguments.of("iline xline twt vel", "5 %d", "", " %.0f %.0f", 1, 5),
        Arguments.of("", "%d ", "", "%.0f %.0f", 1, 0),
        Arguments.of("inline,crossline,time,vrms", "4,%d", ",", ",%.0f,%.0f", 1, 4));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void anyFunctionsAreReadBackFromEachLayout(
      String title, String first, String later, String pair, int pairs, int inline) {
    Random random = new Random(5);
    for (int trial = 0; trial < 20; trial++) {
      List<VelocityFunction> functions = functions(random, inline);
      String text = title + listing(functions, first, later, pair, pairs);
      assertSame(Picks.read(file(text), FEET).functions(), functions);
    }
  }

  @ParameterizedTest
  @EnumSource(PickFormat.class)
  void whatIsWrittenIsReadBack(PickFormat format) {
    Random random = new Random(6);
    Location file = Location.of(folder.resolve(format.fileName()));
    for (int trial = 0; trial < 20; trial++) {
      List<VelocityFunction> functions = functions(random, format.takesVolumes() ? 1 + trial : 0);
      format.write(file, functions.stream().map(ListingsTest::inSi).toList(), true);
      assertSame(Picks.read(file, FEET).functions(), functions);
    }
  }

  @Test
  void cardsAreWrittenInFieldsOfEightWithoutARepeatedTime() throws IOException {
    double[] times = {0.1, 0.1002, 0.4, 0.6, 0.8, 1};
    PickFormat.HANDVEL.write(
        file(""),
        List.of(
            new VelocityFunction(
                0, 75, times, new double[] {1500.4, 1501, 1600, 1700, 1800, 1900}, times)),
        false);
    assertThat(Files.readString(folder.resolve("input.txt")))
        .isEqualTo(
            "HANDVEL       75\n     100    1500     400    1600     600    1700     800    1800\n    1000    1900\n");
  }

  @Test
  void velfFieldsMayTouchAndZerosAndADeckNumberAreNoPicks() {
    String card = "VELF        200      1500 9000 300011000" + "    0".repeat(6) + "  00000010";
    VelocityFunction function = first("COM1 velocities in ft/s\n" + card);
    assertClose(function.times(), 1.5, 3);
    assertClose(function.velocities(), 0.3048 * 9000, 0.3048 * 11_000);
  }

  @Test
  void severalNumberedLinesOfVelfAreInlines() {
    String card = "\nVELF 400 2000\n";
    Picks picks =
        read(
            file("LINE 10\nSPNT 5 1000 2000" + card + "LINE 20\nSPNT 90005 6 1000 2500 20" + card));
    assertThat(picks.places())
        .containsExactly(
            new PickPlace(true, 10, 5, 1000, 2000), new PickPlace(true, 20, 6, 1000, 2500));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CDP 1\n1000 2000 2000\n1400 2330 3000\n2000 2934 4000",
        "CDP 1\n1000 2000 3000\n1400 2330 4000\n2000 2934",
        "CDP 1\n1000 2000 2000 1000\n1400 2330 3000 1600\n2000 2934 4000 2800",
        "CDP 1\n1000 2000 1400 2330\n2000 2934"
      })
  void intervalVelocitiesAndDepthsBesideThePicksAreNoPairs(String text) {
    assertClose(first(text).times(), 1, 1.4, 2);
    assertClose(first(text).velocities(), 2000, 2330, 2934);
  }

  @Test
  void doubtfulListingsAreRefusedWithTheirLine() {
    assertRefused(ListingsTest::read, "LINE A\nSPNT 1\nVELF 400 2000\nLINE B", "one 2-D line");
    assertRefused(ListingsTest::read, "SPNT 1\nVELF 400 2000 800", "line 2", "starts with 400");
    assertRefused(ListingsTest::read, "SPNT 1\nVELF 400 2000\n800 2200", "line 3", "no VELF");
    assertRefused(ListingsTest::read, "CDP 1\n400 2000 7\n800 2200 9", "line 2", "header");
    assertRefused(
        ListingsTest::read, "SPNT 1 5\nVELF 400 2000\nSPNT 1 6\nVELF 800 2200", "line 3", "no CDP");
    assertRefused(ListingsTest::read, "VELF 400 2000", "line 1", "no CDP");
    assertRefused(ListingsTest::read, "VFUNC 1 2 3\n400 2000", "line 1", "inline and a crossline");
    assertRefused(ListingsTest::read, "400 2000\nCDP 2\n400 2000", "line 1", "before any CDP");
    assertRefused(ListingsTest::read, "cdp time vel\n1 400 2000\n1 800 2100\n1 900\n", "line 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CDP 1\nDepth Vint\n1000 2000\n1400 3000",
        "CDP 1\nDepth (m)   Velocity (m/s)\n1000 2000\n1400 3000",
        "CDP 1\nOWT Vrms\n1000 2000\n1400 2300",
        "Velocities in depth\nVFUNC 1 1\n1000 2000 1400 3000",
        "# One-way times\ncdp,time,velocity\n1,1000,2000\n1,1400,2300"
      })
  void velocitiesAgainstDepthOrOneWayTimeAreRefused(String text) {
    assertRefused(ListingsTest::read, text, "only read against two-way time");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Picks for depth conversion",
        "Water depth 80 m",
        "Common depth point picks",
        "For the depth velocity model\n# two-way time"
      })
  void aTitleMayMentionDepth(String title) {
    assertClose(first(title + "\nHANDVEL 1\n1000 2000 1400 2300").times(), 1, 1.4);
  }

  @Test
  void anotherTableWithACdpForItsTitleIsNoListing() {
    Location wavelet = file("CDP 200\ntime_ms,amplitude\n-4,-0.4\n0,1\n4,-0.4");
    assertThat(Formats.of(new InputFile(wavelet)).kind()).isEqualTo(FileFormat.Kind.TABLE);
  }

  @Test
  void essoCardsAreRefusedByNameAndReadUnderAHeader() {
    String cards = "V2   10   200    400   2000\nV2   10   200    800   2200\n";
    assertRefused(ListingsTest::read, cards, "ESSO V2", "card inline crossline time_ms velocity");
    assertClose(first("card inline crossline time_ms velocity\n" + cards).velocities(), 2000, 2200);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time_ms,vint\n1000,2000\n1400,3000",
        "cdp,time_s,Interval velocity (km/s)\n1,1,2\n1,1.4,3",
        "time_ms,Vavg\n1000,2000\n1400,2285.71428571",
        "time_ms,vint,vrms\n1000,1,2000\n1400,1,2329.92949004",
        "Interval velocities, final\nHANDVEL 1\n1000 2000 1400 3000",
        "# Velocity type: average\ntime,velocity\n1000,2000\n1400,2285.71428571",
        "Rms velocities, for interval velocities\ntime,velocity\n1000,2000\n1400,2329.92949004",
        "# average velocity 2300\ntime,velocity\n1000,2000\n1400,2329.92949004",
        "time,velocity,vint\n1000,2000,1\n1400,2329.92949004,1"
      })
  void twoLayersGiveTheirRmsVelocitiesWhateverKindIsListed(String text) {
    assertClose(first(text).velocities(), 2000, Math.sqrt((4e6 + 0.4 * 9e6) / 1.4));
  }

  @Test
  void intervalVelocitiesFromTimeZeroNeedTheJobToSayWhereTheyHold() {
    String text = "time_ms,vint\n0,2000\n1000,3000";
    assertRefused(ListingsTest::read, text, "line 2", "picks.kind");
    Map.of(
            VelocityKind.INTERVAL_ABOVE,
            3000.0,
            VelocityKind.INTERVAL_BELOW,
            2000.0,
            VelocityKind.INTERVAL_LINEAR,
            Math.sqrt(19e6 / 3))
        .forEach(
            (kind, rms) ->
                assertClose(
                    Picks.read(file(text), PickUnits.UNSTATED, Optional.of(kind))
                        .functions()
                        .get(0)
                        .velocities(),
                    2000,
                    rms));
    assertRefused(ListingsTest::read, "time_ms,vavg\n1000,3000\n1100,2000", "line 3", "no rock");
  }

  @Test
  void aTitleInFeetSettlesVelocitiesThatAreTooHighForMetres() {
    assertClose(first("# LINEAR_UNITS = FEET\nCDP 1\n400 10000").velocities(), 3048);
  }

  @Test
  void aTitleDrawsAWarningAndYieldsToTheJob() {
    Location file = file("Interval velocities in ft/s\nCDP 1\n1000 2000\n1400 3000");
    assertThat(read(file).warnings()).hasSize(2);
    Picks told = Picks.read(file, new PickUnits("", "m/s"), Optional.of(VelocityKind.RMS));
    assertThat(told.warnings()).isEmpty();
    assertClose(told.functions().get(0).velocities(), 2000, 3000);
  }
}
