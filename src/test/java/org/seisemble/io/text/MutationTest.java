package org.seisemble.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.Points;
import org.seisemble.io.grid.Polygons;
import org.seisemble.io.grid.SurfaceFile;
import org.seisemble.io.grid.SurfaceSamples;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.las.SonicLog;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.picks.PickUnits;
import org.seisemble.io.picks.Picks;
import org.seisemble.io.table.Table;
import org.seisemble.io.well.Checkshot;
import org.seisemble.io.well.DeviationSurvey;
import org.seisemble.io.well.LayerTable;
import org.seisemble.io.well.TopsTable;
import org.seisemble.io.well.WaveletFile;
import org.seisemble.io.well.WellTable;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Sweep;
import org.seisemble.survey.SegyKeys;

/**
 * Damages small files at random. Each must be read or refused, without a hang and without
 * allocating much.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest extends TextFixture {
  private static final List<String> PIECES =
      Stream.concat(
              "0123456789-+.,;:=\t\n \"#~()[]{}$@|e*\0".chars().mapToObj(Character::toString),
              Stream.of("2000000000", "99999999999999999999", "1e308", "1e-320", "NaN", "\n\n"))
          .toList();
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);
  private static final long MOST_BYTES = 50_000_000;
  private static final String LAS =
      "~V\nVERS. 2.0:\n~W\nNULL. -999.25:\n~C\nDEPT.M:\nDT.US/F:\nDEN.G/CC:\n~A DEPT DT\n";

  @Test
  void aDamagedWellTableIsReadOrRefused() {
    mutate(
        "Title\nwell,cdp,Time (ms),velocity\n-,-,ms,m/s\n\"A\",1,0,1500\nA,1,4,1600.5\nB,2,0,1700\n",
        file -> WellTable.read(file).wells().forEach(well -> assertIncreasing(well.times())));
  }

  @Test
  void aDamagedWaveletIsReadOrRefused() {
    mutate(
        "time_ms\tamplitude\n-4\t-0,5\n0\t1\n4\t-0,5\n",
        file -> assertFinite(WaveletFile.read(file).amplitude()));
  }

  @Test
  void damagedWellReportsAreReadOrRefused() {
    mutate(
        "# MD Inc Az MD Inc Az\n# 0 0 0 400 5 90\n# 900 20 95\n",
        file -> assertIncreasing(DeviationSurvey.read(file).depths().metres()));
    mutate(
        "#TVD\tTVDSS\tOWT\n#25\t0\t0\n#525\t-500\t0.25\n#925\t-900\t0.4\n",
        file -> assertIncreasing(Checkshot.read(file).depths()));
    mutate(
        "~C\nMD.M :\nTIME.MS :\n~A\n0 0\n500 400\n900 700\n",
        file -> assertIncreasing(Checkshot.read(file).times()));
    mutate(
        "well,name,md\nA,Chalk,400\nA,Lias,900\n",
        file -> assertFinite(TopsTable.read(file, "A").depths().metres()));
    mutate(
        "DEPTH,DT,RHOB\nm,us/ft,g/cc\n1,90,2.3\n2,91,-999\n3,92,2.4\n",
        file ->
            assertIncreasing(
                SonicLog.of(LasFile.readLogs(file), Optional.empty(), Optional.empty()).depth()));
  }

  @Test
  void aDamagedCheckshotIsReadOrRefused() {
    mutate("30 0\n500 0.5\n1100 1.0\n", file -> assertIncreasing(Checkshot.read(file).times()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 100 2.1\n2 -999.25 2.2\n3 90 2.3\n", "1\n100 2.1\n2\n95 2.2\n"})
  void aDamagedLasIsReadOrRefused(String data) {
    mutate(
        LAS + data,
        file ->
            assertIncreasing(
                SonicLog.of(LasFile.read(file), Optional.empty(), Optional.empty()).depth()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cdp,time_ms,velocity,weight\n1,400,1800,1\n1,800,2000,0.5\n2,400,1850,1\n",
        "HANDVEL 10\n400 1800 800 2000\nHANDVEL 20\n400 1850\n",
        "LINE 1\nSPNT         10         5    500000   6000000\nVELF         10       400 1800 1200 2000\n",
        "VFUNC 1 10\n400 1800 800 2000\nVFUNC 2 10\n400 1850\n",
        "CDP 10\ntime vavg\n400 1800\n800 2000\nCDP 20\n400 1850\n",
        "x y time vint\n5 7 400 1800\n800 2000\n6 7 400 1850\n900 2100\n",
        "cdp=10,20\ntnmo=0.4,0.8\nvnmo=1800,2000\ntnmo=0.4\nvnmo=1850\n",
        "CDP=10\nTIME=400 VEL=1800\nTIME=800 VEL=2000\n"
      })
  void damagedPicksAreReadOrRefused(String text) {
    mutate(
        text,
        file ->
            Picks.read(file, PickUnits.UNSTATED)
                .functions()
                .forEach(
                    picks -> {
                      assertIncreasing(picks.times());
                      assertFinite(picks.velocities());
                    }));
  }

  @ParameterizedTest
  @ValueSource(strings = {"V2", "CDP 1\n", "SPNT 1\nVELF"})
  void aVeryLongCardIsRefused(String start) {
    assertRefused(
        file -> Picks.read(file, PickUnits.UNSTATED), start + " 1".repeat(100_000), "input.txt");
  }

  @Test
  void damagedPackingIsReadOrRefused() {
    String sheet = Workbooks.sheet(List.of(List.of("cdp", "name"), List.of(1.5, "A & B")));
    for (byte[] packed :
        List.of(
            Workbooks.gzip("cdp,time\n1,2\n".getBytes(StandardCharsets.UTF_8)),
            Workbooks.zip(Workbooks.parts(sheet)))) {
      mutate(
          new String(packed, StandardCharsets.ISO_8859_1),
          file -> assertThat(TextFile.read(file)).isNotBlank());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xl/sheet1.xml", "xl/styles.xml", "xl/workbook.xml"})
  void aWorkbookWithADamagedPartIsReadOrRefused(String part) {
    var parts = Workbooks.parts(Workbooks.EVERY_KIND_OF_CELL);
    mutate(
        Objects.requireNonNull(parts.get(part)),
        file -> {
          parts.put(part, new String(file.bytes(), StandardCharsets.ISO_8859_1));
          assertThat(TextFile.read(file(Workbooks.zip(parts)))).isNotBlank();
        });
  }

  @Test
  void damagedHorizonsAreReadOrRefused() {
    mutate(
        "horizon,cdp,time_ms\nTop,1,400\nTop,2,410\nBase,1,900\n",
        file ->
            Horizon.of(file, Table.read(file), "", new ArrayList<>())
                .forEach(horizon -> assertFinite(horizon.times())));
  }

  @Test
  void damagedLayersAreReadOrRefused() {
    mutate(
        "top_m,vp,vs,rho,qp,qs\n0,1500,0,1000,0,0\n500,1800,400,1900,100,50\n700,2200,900,2100,0,0\n",
        file -> assertIncreasing(LayerTable.read(file).top()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x;y;value\n10;20;1,5\n30;40;2,5\n",
        "Zone\n3\nX m\nY m\nPor %\n10 20 1.5\n30 40 2.5\n"
      })
  void damagedPointsAreReadOrRefused(String text) {
    mutate(
        text,
        file ->
            assertFinite(Points.of(SurfaceFile.read(file, "points"), Points.Choice.NONE).values()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ncols 3\nnrows 2\nxllcorner 95\nyllcorner 15\ncellsize 10\nNODATA_value -9999\n1 2 3\n4 -9999 6\n",
        "@top, GRID, 4\n8, -99.0, , 3, 1\n2, 3, 100, 120, 20, 30\n0, 0, 0\n@\n1.0 4.0\n2.0 -99.0\n3.0 6.0\n"
      })
  void aDamagedGridIsReadOrRefused(String text) {
    mutate(text, MutationTest::readSurface);
  }

  @ParameterizedTest
  @EnumSource
  void aDamagedSurfaceOfAnyWrittenFormatIsReadOrRefused(GridFormat format) throws IOException {
    var bytes = new ByteArrayOutputStream();
    format.content(SurfaceSamples.field(format, new Random(4096))).writeTo(bytes);
    mutate(bytes.toString(StandardCharsets.ISO_8859_1), ROUNDS / 4, MutationTest::readSurface);
  }

  @ParameterizedTest
  @MethodSource("org.seisemble.io.grid.SurfaceSamples#horizons")
  void aDamagedExportOfAHorizonIsReadOrRefused(String text) {
    mutate(
        text,
        ROUNDS / 4,
        file -> {
          readSurface(file);
          assertThat(Polygons.read(file, false).lines()).isNotEmpty();
        });
  }

  @ParameterizedTest
  @MethodSource("org.seisemble.io.grid.SurfaceSamples#faults")
  void damagedFaultsAreReadOrRefused(String text) {
    mutate(
        text,
        ROUNDS / 4,
        file -> {
          for (Polygons.Line line : Polygons.read(file, false).lines()) {
            assertFinite(line.x());
            assertFinite(line.y());
          }
        });
  }

  private static void readSurface(Location file) {
    SurfaceFile read = SurfaceFile.read(file, "a surface");
    read.grid()
        .ifPresentOrElse(
            grid -> assertThat(grid.values()).hasSize(grid.lattice().size()),
            () -> assertFinite(Points.of(read, Points.Choice.NONE).values()));
  }

  @Test
  void aDamagedJobIsReadOrRefused() {
    mutate(
        "method = dix\nmembers = 5\nwindow { start = 40 ms, end = \"1.2 s\" }\nsweep { seed = [1, 2] }\ncases = [{ name = a, segy.position = 189 }]\n",
        file -> {
          Job job = Job.read(file, List.of());
          for (Job each :
              Sweep.of(job)
                  .map(sweep -> sweep.runs().stream().map(run -> run.job().get()).toList())
                  .orElse(List.of(job))) {
            each.allow(Stream.concat(JobKeys.ALL.stream(), SegyKeys.ALL.stream()).toList());
            assertThat(each.get(JobKeys.MEMBERS)).isPositive();
          }
        });
  }

  private static void assertIncreasing(double[] values) {
    assertThat(values).isNotEmpty().isSorted().doesNotHaveDuplicates();
  }

  private static void assertFinite(double[] values) {
    assertThat(Arrays.stream(values)).allMatch(Double::isFinite);
  }

  private void mutate(String text, Consumer<Location> reader) {
    mutate(text, ROUNDS, reader);
  }

  private void mutate(String text, int rounds, Consumer<Location> reader) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    reader.accept(file(text.getBytes(StandardCharsets.ISO_8859_1)));
    Random random = new Random(7);
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int edit = random.nextInt(4); edit >= 0; edit--) {
        int at = random.nextInt(damaged.length());
        damaged.replace(
            at,
            at + random.nextInt(3),
            random.nextInt(8) == 0
                ? Character.toString(random.nextInt(256))
                : PIECES.get(random.nextInt(PIECES.size())));
      }
      damaged.setLength(round % 5 == 0 ? random.nextInt(damaged.length()) : damaged.length());
      long before = threads.getCurrentThreadAllocatedBytes();
      try {
        reader.accept(file(damaged.toString().getBytes(StandardCharsets.ISO_8859_1)));
      } catch (InputException e) {
        assertThat(e).as(damaged::toString).hasMessageContaining("input.txt");
        refused++;
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(e + " on: " + damaged, e);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before)
          .as(damaged::toString)
          .isLessThan(MOST_BYTES);
    }
    assertThat(refused).isBetween(1, rounds - 1);
  }
}
