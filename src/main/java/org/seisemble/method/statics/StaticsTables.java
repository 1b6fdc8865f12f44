package org.seisemble.method.statics;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.engine.statics.solve.StationEstimate;
import org.seisemble.io.Location;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.SegyExport;
import org.seisemble.stats.Moments;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Stations;

/** The result files. Executors write the traces, and the driver the stations' tables. */
record StaticsTables(
    Gathers gathers,
    Stations stations,
    Correction correction,
    StaticsResult.Stacks stacks,
    Location folder) {
  private static final String STATICS = "statics.csv";
  private static final String HISTOGRAMS = "histograms.csv";
  private static final String PHASES = "phases.csv";
  private static final String MEMBERS = "members.csv";
  private static final String CORRECTED = "corrected.sgy";
  private static final String STACK = "stack.sgy";
  private static final int SLAB = 1024;

  static List<String> names(StaticsInputs inputs) {
    List<String> own =
        List.of(STATICS, HISTOGRAMS, CORRECTED, STACK, PHASES)
            .subList(0, inputs.settings().knots() > 0 ? 5 : 4);
    return Stream.of(
            own,
            inputs.keepMembers() ? List.of(MEMBERS) : List.<String>of(),
            inputs.exports().names(List.of()))
        .flatMap(List::stream)
        .toList();
  }

  static void write(StaticsInputs inputs, StaticsResult result, RunResources resources) {
    StaticsResult.Posterior posterior = result.posterior();
    var files =
        new StaticsTables(
            inputs.gathers(),
            inputs.stations(),
            posterior.best(),
            result.stacks(),
            resources.folder());
    files.table(
        STATICS,
        "static_ms,std_ms,mean_ms,p10_ms,p90_ms,chain_spread_ms",
        posterior,
        each -> Stream.of(statics(posterior, each)));
    inputs
        .exports()
        .writeStatics(resources.folder(), inputs.stations(), posterior.best().statics());
    double width = StationEstimate.binWidth(result.medianDeviation());
    files.table(HISTOGRAMS, "static_ms,probability", posterior, each -> each.histogram(width));
    if (inputs.settings().knots() > 0) {
      files.table(PHASES, "frequency_hz,phase_deg", posterior, files::phases);
    }
    if (inputs.keepMembers()) {
      files.members(posterior);
    }
    SegyExport.write(
        resources.cluster(),
        resources.store(),
        files,
        List.of(CORRECTED, STACK),
        files::output,
        StaticsTables::traces);
  }

  private static double[] statics(StaticsResult.Posterior posterior, StationEstimate each) {
    Moments moments = Moments.of(each.draws());
    double spread = posterior.errors().spreads()[each.station()] * (1000 * posterior.step());
    return new double[] {
      each.value(),
      moments.deviation(),
      moments.mean(),
      each.quantile(0.1),
      each.quantile(0.9),
      spread
    };
  }

  /** Writes the posterior's draws, each of which is a whole set of statics. */
  private void members(StaticsResult.Posterior posterior) {
    IntFunction<Stream<List<Cell>>> rows =
        member -> {
          double[] seconds = posterior.member(member).statics();
          return IntStream.range(0, stations.count())
              .mapToObj(k -> row(k, new double[] {member, 1000 * seconds[k]}));
        };
    CsvWriter.write(
        folder.resolve(MEMBERS),
        List.of("kind", "x", "y", "member", "static_ms", "station"),
        () -> IntStream.range(0, posterior.members()).boxed().flatMap(rows::apply).iterator());
  }

  private Stream<double[]> phases(StationEstimate each) {
    Axis knots = correction.knots().frequencies();
    IntToDoubleFunction degrees = n -> Math.toDegrees(correction.phases()[n][each.station()]);
    return IntStream.range(0, knots.count())
        .mapToObj(
            n -> new double[] {knots.at(n) / gathers.window().step(), degrees.applyAsDouble(n)});
  }

  private void table(
      String name,
      String columns,
      StaticsResult.Posterior posterior,
      Function<StationEstimate, Stream<double[]>> rows) {
    CsvWriter.write(
        folder.resolve(name),
        List.of(("kind,x,y," + columns + ",station").split(",", -1)),
        () ->
            posterior
                .estimates(0, stations.count())
                .flatMap(each -> rows.apply(each).map(values -> row(each.station(), values)))
                .iterator());
  }

  private List<Cell> row(int station, double[] values) {
    List<Cell> row = new ArrayList<>();
    row.add(Cell.of(station < stations.shots() ? "shot" : "receiver"));
    row.add(Cell.of(stations.places().x()[station]));
    row.add(Cell.of(stations.places().y()[station]));
    Arrays.stream(values).forEach(value -> row.add(Cell.of(Math.rint(1e4 * value) / 1e4)));
    row.add(Cell.of(stations.labels()[station]));
    return row;
  }

  private SegyExport.Output output(String name) {
    SegyFile file = gathers.source().file();
    return name.equals(STACK)
        ? new SegyExport.Output(
            folder.resolve(name),
            List.of("Seisemble: stack after residual statics"),
            gathers.source().time(),
            file.feet(),
            gathers.cmps())
        : new SegyExport.Output(
            folder.resolve(name),
            List.of(
                "Seisemble: the input traces with residual statics removed",
                "Bytes 99, 101 and 103 now also hold the shifts applied, under the scalar at 215"),
            new Axis(0, gathers.window().step(), file.samples()),
            file.feet(),
            file.traces());
  }

  private void traces(String name, int from, int to, OutputStream out) throws IOException {
    if (name.equals(CORRECTED)) {
      stations.writeCorrected(gathers, correction, from, to, out);
      return;
    }
    for (int first = from; first < to; first += SLAB) {
      float[][] slab = stacks.read(true, first, Math.min(to, first + SLAB));
      for (int n = 0; n < slab.length; n++) {
        SegyWriter.writeTrace(
            out, gathers.stackedHeader(first + n), gathers.source().time(), slab[n]);
      }
    }
  }
}
