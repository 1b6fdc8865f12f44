package org.seisemble.method.fill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.seisemble.Field;
import org.seisemble.Place;
import org.seisemble.Results;
import org.seisemble.TraceFile;
import org.seisemble.cli.Exit;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.Model;
import org.seisemble.io.Location;
import org.seisemble.io.grid.SurfaceFile;
import org.seisemble.numeric.Traces;

class FillMethodTest {
  private static final int SIDE = 40;
  private static final String GRID =
      "fill.grid { x0 = 0, dx = 1, nx = 40, y0 = 0, dy = 1, ny = 40 }\n";

  @TempDir Path folder;

  /** A sum of waves with random phases. */
  private static double[] earth() {
    Random random = new Random(1);
    double[] field = new double[SIDE * SIDE];
    for (int wave = 0; wave < 200; wave++) {
      double scale = 0.1 * Math.exp(2.5 * random.nextDouble());
      double x = scale * random.nextGaussian();
      double y = scale * random.nextGaussian();
      double phase = 7 * random.nextDouble();
      Arrays.setAll(
          field,
          n ->
              field[n]
                  + 0.02 / scale * Math.sin(x * Math.floorDiv(n, SIDE) + y * (n % SIDE) + phase));
    }
    return field;
  }

  private void points(String rows, String settings) throws IOException {
    Files.writeString(folder.resolve("points.csv"), "x,y,value\n" + rows);
    Files.writeString(
        folder.resolve("job.conf"), "method = fill\ninput.points = points.csv\n" + settings);
  }

  private int[] sample() throws IOException {
    double[] earth = earth();
    Random random = new Random(2);
    int[] cells = IntStream.range(0, earth.length).filter(n -> random.nextDouble() < 0.2).toArray();
    points(
        Arrays.stream(cells)
            .mapToObj(n -> n / SIDE + "," + n % SIDE + "," + earth[n] + "\n")
            .collect(Collectors.joining()),
        GRID);
    return cells;
  }

  private Results run(String out, String... settings) {
    Exit.ofJob(folder, out, settings).succeeded();
    return new Results(folder.resolve(out));
  }

  private double[] grid(String name) {
    return SurfaceFile.readGrid(Location.of(folder.resolve(name))).grid().orElseThrow().values();
  }

  @ParameterizedTest
  @EnumSource
  void everyModelPredictsTheGapsWithinItsBands(Model model) throws IOException {
    int[] known = sample();
    run("out", "fill.model=" + Wording.spelling(model), "members=20");
    double[] earth = earth();
    double[] low = grid("out/p10.asc");
    double[] high = grid("out/p90.zmap");
    assertThat(Traces.rms(Traces.minus(grid("out/mean.asc"), earth)))
        .isLessThan(0.55 * Traces.rms(earth));
    assertThat(
            IntStream.range(0, earth.length)
                .filter(n -> Arrays.binarySearch(known, n) < 0)
                .mapToDouble(n -> low[n] <= earth[n] && earth[n] <= high[n] ? 1 : 0)
                .average()
                .orElseThrow())
        .isBetween(0.7, 0.94);
  }

  @Test
  void theChosenModelsRealizationsHonourTheData() throws IOException {
    int[] known = sample();
    Results results = run("out", "members=4", "keep-members=true", "fill.threshold=0.3");
    assertThat(results.number("/heldBackInBand")).isBetween(0.7, 0.9);
    assertThat(results.number("/heldBackError")).isLessThan(results.number("/plainError"));
    assertThat(results.text("/grade")).isEqualTo("good");
    double[] member = grid("out/members/0002.asc");
    double[] chance = grid("out/exceedance.asc");
    double[] earth = earth();
    for (int n : known) {
      assertThat(member[n]).isCloseTo(earth[n], within(1e-3));
      assertThat(chance[n]).isCloseTo(earth[n] > 0.3 ? 1 : 0, within(1e-3));
    }
    assertThat(Files.readAllLines(folder.resolve("out/grid.csv")))
        .hasSize(1 + SIDE * SIDE)
        .first()
        .asString()
        .startsWith("x,y,mean,std,p10,p50,p90");
  }

  @Test
  void aGridWithHolesGivesWhatItsPointsGiveAndSigmaMayBeGiven() throws IOException {
    int[] known = sample();
    run("points", "fill.model=laplacian", "fill.sigma=0.2", "members=3");
    double[] earth = earth();
    String header = "ncols 40\nnrows 40\nxllcenter 0\nyllcenter 0\ncellsize 1\n";
    Files.writeString(
        folder.resolve("holes.asc"),
        IntStream.range(0, earth.length)
            .map(k -> k % SIDE * SIDE + SIDE - 1 - k / SIDE)
            .mapToObj(n -> Arrays.binarySearch(known, n) < 0 ? "-9999" : "" + earth[n])
            .collect(Collectors.joining("\n", header, "\n")));
    Files.writeString(folder.resolve("twice.asc"), header + "2\n".repeat(earth.length));
    Files.writeString(
        folder.resolve("job.conf"),
        "method = fill, members = 3, input.grid = holes.asc, input.sigma = twice.asc\nfill { model = laplacian, sigma = 0.2 }");
    run("grid");
    assertThat(grid("grid/mean.asc")).containsExactly(grid("points/mean.asc"), within(1e-5));
    assertThat(grid("grid/std.asc"))
        .containsExactly(
            Arrays.stream(grid("points/std.asc")).map(std -> 2 * std).toArray(), within(1e-5));
  }

  @Test
  void thePapersSigmaIsSmallerAndTheReportSaysSo() throws IOException {
    sample();
    Results paper =
        run(
            "paper",
            "fill.model=laplacian",
            "fill.sigma=paper",
            "fill.perturb-data=false",
            "members=2");
    assertThat(paper.number("/heldBackInBand")).isLessThan(0.65);
    assertThat(folder.resolve("paper/report.html")).content(UTF_8).contains("too narrow");
  }

  @Test
  void twoCrossingAliasedDipsAreRestored() {
    Exit.ofMain("synth", "fill-traces", "--out", folder).succeeded();
    Field truth = Field.read(folder.resolve("truth.sgy")).where(place -> place.position() % 2 == 0);
    assertThat(truth.rmsFrom(run("out", "members=2").field("mean")::at))
        .isLessThan(0.15 * truth.rms());
    assertThat(new Results(folder.resolve("out")).text("/verdict")).contains("are not tested");
  }

  @Test
  void absentTracesAreMadeInTheirPlaces() throws IOException {
    IntFunction<float[]> trace =
        j ->
            Traces.narrow(
                IntStream.range(0, 64)
                    .mapToDouble(i -> Math.sin(0.5 * (i - 0.7 * j)) + Math.sin(0.3 * (i + j)))
                    .toArray());
    TraceFile file = new TraceFile();
    IntStream.rangeClosed(1, 40)
        .filter(j -> j % 7 != 0)
        .forEach(j -> file.add(TraceFile.cdp(j), 0, trace.apply(j)));
    file.write(folder.resolve("section.sgy"));
    Files.writeString(
        folder.resolve("job.conf"), "method = fill, members = 2, input.section = section.sgy");
    Field mean = run("out").field("mean");
    assertThat(mean.traces().keySet()).containsExactlyInAnyOrderElementsOf(Place.line(40));
    assertThat(
            mean.where(place -> place.position() % 7 == 0)
                .rmsFrom(place -> trace.apply(place.position())))
        .isLessThan(0.1);
  }

  @Test
  void uselessInputIsRefused() throws IOException {
    points("", GRID);
    Exit.ofJob(folder, "out").refused("points.csv", "no ");
    points("100,100,1\n101,105,2\n", GRID);
    Exit.ofJob(folder, "out").refused("points.csv", "outside the grid", "100 to 101", "fill.grid");
    points("1,1,7\n2,5,7\n9,3,7\n4,4,7\n8,8,7\n", GRID);
    Exit.ofJob(folder, "out").refused("points.csv", "every value is 7");
    Exit.ofJob(folder, "out", "fill.grid.nx=2000000000").refused("2000000000 x 40", "10,000,000");
    Exit.ofJob(folder, "out", "input.grid=points.csv").refused("one of input.points");
  }
}
