package org.seisemble.method.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.cli.Exit;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.spark.FieldStages;
import org.seisemble.synthetic.SyntheticField;

class IntervalTest {
  private static final int MEMBERS = 3;

  @TempDir Path folder;

  private void write(SyntheticField field) {
    field.files(11).forEach(file -> Location.of(folder.resolve(file.name())).write(file.content()));
  }

  private Exit run(String intervals, String... settings) {
    return Exit.ofMain(
        "run",
        folder.resolve("job.conf"),
        "--out",
        folder.resolve("out"),
        "--master=local[2]",
        List.of("members=" + MEMBERS, "keep-members=true", "gibbs.block.blind-members=0"),
        "gibbs.intervals=[" + intervals + "]",
        List.of(settings));
  }

  private List<CSVRecord> rows() throws IOException {
    try (var parser =
        CSVFormat.RFC4180
            .builder()
            .setHeader()
            .get()
            .parse(Files.newBufferedReader(folder.resolve("out/intervals.csv")))) {
      return parser.getRecords();
    }
  }

  private JsonNode totals() throws IOException {
    return new ObjectMapper()
        .readTree(folder.resolve("out/summary.json").toFile())
        .at("/intervals/0");
  }

  private static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  /** Integrates a function of each kept member's values over each row's times, in ms. */
  private double[][] integrals(List<CSVRecord> rows, Axis time, DoubleUnaryOperator function)
      throws IOException {
    double[][] sums = new double[rows.size()][MEMBERS];
    for (int m = 0; m < MEMBERS; m++) {
      Path file = folder.resolve("out").resolve(FieldStages.memberFile(m));
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      for (int j = 0; j < rows.size(); j++) {
        if (!rows.get(j).get("top_ms").isEmpty()) {
          long base = Math.round(100 * number(rows.get(j), "base_ms"));
          for (long k = Math.round(100 * number(rows.get(j), "top_ms")); k < base; k++) {
            int sample = (int) Math.round(time.indexOf((k + 0.5) / 1e5));
            float value = bytes.getFloat(3840 + j * (240 + 4 * time.count()) + 4 * sample);
            sums[j][m] += function.applyAsDouble(value) / 100;
          }
        }
      }
    }
    return sums;
  }

  /** Of three members, P10 is the least and P90 the greatest. */
  private static void assertSpread(CSVRecord row, String prefix, double[] members, double factor) {
    double[] sorted = Arrays.stream(members).map(value -> factor * value).sorted().toArray();
    double mean = Arrays.stream(sorted).sum() / MEMBERS;
    double std = Math.sqrt(Arrays.stream(sorted).map(v -> (v - mean) * (v - mean)).sum() / 2);
    assertThat(
            List.of("mean", "std", "p10", "p50", "p90").stream()
                .mapToDouble(name -> number(row, prefix + name))
                .toArray())
        .containsExactly(
            new double[] {mean, std, sorted[0], sorted[1], sorted[2]}, within(1e-5 * mean + 1e-9));
  }

  private static void assertTotal(JsonNode spread, double[][] traces, double factor) {
    double[] sums =
        IntStream.range(0, MEMBERS)
            .mapToDouble(m -> factor * Arrays.stream(traces).mapToDouble(each -> each[m]).sum())
            .sorted()
            .toArray();
    assertThat(sums[0]).isPositive().isLessThan(sums[2]);
    assertThat(spread.get("p10").asDouble()).isCloseTo(sums[0], withinPercentage(0.1));
    assertThat(spread.get("p90").asDouble()).isCloseTo(sums[2], withinPercentage(0.1));
  }

  @Test
  void aFinishedLineGivesWhatItsMembersHoldAndBlanksWhereAHorizonIsMissing() throws IOException {
    SyntheticField field = SyntheticField.line(80, 100);
    write(field);
    Path horizons = folder.resolve("horizons.csv");
    Files.writeString(horizons, Files.readString(horizons).replaceAll("H3,1\\d,.*\n", ""));
    run("", "gibbs.block.panel=32").succeeded();
    assertThat(folder.resolve("out/intervals.csv")).doesNotExist();
    Path piece = folder.resolve("out/checkpoints/member-0000-0000.bin");
    FileTime stored = Files.getLastModifiedTime(piece);

    run(
            "{name=\"=<b>pay, 1\", top=H2, top-offset=-3 ms, base=H3, cut-off=6.3e6, velocity=2500}",
            "gibbs.block.panel=32")
        .succeeded();

    assertThat(Files.getLastModifiedTime(piece)).isEqualTo(stored);
    List<CSVRecord> rows = rows();
    double[][] values = integrals(rows, field.time(), value -> value);
    double[][] nets = integrals(rows, field.time(), value -> value < 6.3e6 ? 1 : 0);
    assertThat(rows).hasSize(80).allMatch(row -> row.get("interval").equals("'=<b>pay, 1"));
    assertThat(rows.subList(9, 19))
        .allMatch(row -> (row.get("mean") + row.get("net_m_p90")).isEmpty());
    assertThat(horizons)
        .content()
        .contains("H2,1," + Math.rint(10 * number(rows.get(0), "top_ms") + 30) / 10);
    int[] measured = IntStream.range(0, 80).filter(j -> values[j][0] > 0).toArray();
    assertThat(measured).hasSizeBetween(67, 70).hasSize(totals().get("traces").asInt());
    for (int j : measured) {
      double gross = number(rows.get(j), "base_ms") - number(rows.get(j), "top_ms");
      assertSpread(rows.get(j), "", values[j], 1 / gross);
      assertSpread(rows.get(j), "net_ms_", nets[j], 1);
      assertSpread(rows.get(j), "net_to_gross_", nets[j], 1 / gross);
      assertSpread(rows.get(j), "net_m_", nets[j], 1.25);
    }
    assertThat(totals().get("name").asText()).isEqualTo("=<b>pay, 1");
    assertTotal(totals().get("totalNetSeconds"), nets, 1e-3);
    assertTotal(totals().get("netSquareMetres"), nets, 1.25 * 25);
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("pay, 1")
        .doesNotContain("<b>pay");
    assertThat(folder.resolve("out/checkpoints")).isDirectoryNotContaining("glob:**interval*");
  }

  @Test
  void aVolumeOfVelocityGivesMetresAndARockVolumeWithThePublishedSampler() throws IOException {
    SyntheticField field = SyntheticField.volume(4, 20, 80);
    write(field);
    run(
            "{top=H2, base=1.401 s, cut-off=2900}, {top=1.3 s, base=1.4 s, statistic=max}",
            "gibbs.property=velocity",
            "gibbs.sampler=single-site",
            "gibbs.single-site={ramp-sweeps=10, max-sweeps=20}")
        .succeeded();
    List<CSVRecord> rows = rows().subList(0, 80);
    double[][] metres = integrals(rows, field.time(), value -> value < 2900 ? value / 2000 : 0);
    for (int j = 0; j < 80; j++) {
      assertThat(rows.get(j).toList())
          .startsWith("H2 to 1.401 s", "" + (j / 20 + 1), "" + (j % 20 + 1));
      if (!rows.get(j).get("top_ms").isEmpty()) {
        assertSpread(rows.get(j), "net_m_", metres[j], 1);
      }
    }
    double east = number(rows.get(20), "x") - number(rows.get(0), "x");
    double north = number(rows.get(20), "y") - number(rows.get(0), "y");
    assertThat(StrictMath.hypot(east, north)).isCloseTo(50, within(0.1));
    assertTotal(totals().get("netCubicMetres"), metres, 50 * 25);
    assertThat(rows().subList(80, 160))
        .allMatch(row -> number(row, "p10") > 2000 && row.get("net_ms_mean").isEmpty());
  }

  @Test
  void badIntervalsAreRefusedBeforeAnyWork() {
    write(SyntheticField.line(32, 60));
    run("{top=H9, base=H3}").refused("intervals[0].top", "no horizon is named H9", "H1, H2");
    run("{top=H3, base=H2}").refused("intervals[0].base", "lies above its top");
    run("{top=H2, base=H2}").refused("has no thickness");
    run("{top=H2, base=3 s}").refused("inside the window, 1200 ms to 1436 ms");
    run("{top=H2, base=1400}").refused("a time with its unit");
    run("{top=H2}").refused("intervals[0].base", "missing");
    run("{top=H2, base=H3, cut-off=5600}").refused("no rock has the impedance 5600", "6e6");
    run("{top=H2, base=H3, velocity=2500}").refused("no cut-off");
    run("{top=H2, base=H3}, {top=H2, base=H3}").refused("intervals[1]", "named H2 to H3");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void tracesAtWhichAnIntervalLeavesTheWindowDrawAWarning() {
    write(SyntheticField.line(32, 60));
    Exit exit =
        Exit.ofMain(
            "check",
            folder.resolve("job.conf"),
            "gibbs.intervals=[{top=H1, top-offset=-28 ms, base=H2}]");
    assertThat(exit.succeeded().out() + exit.err()).contains("H1 to H2 leaves the window");
  }
}
