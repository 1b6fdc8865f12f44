package org.seisemble.method.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;
import org.seisemble.stats.Quantiles;

/** The statics method's CSV results, written a slab of stations at a time. */
final class StationTables {
  static final String STATICS = "statics.csv";
  static final String HISTOGRAMS = "histograms.csv";
  static final String PHASES = "phases.csv";

  private static final int SLAB = 4096;

  /** One station's static and its sorted draws, in milliseconds. */
  record Estimate(int station, double value, float[] draws) {}

  private final Stations stations;
  private final Posterior posterior;
  private final Correction correction;
  private final Processing processing;
  private final double medianDeviation;

  StationTables(
      Stations stations, Posterior posterior, Correction correction, Processing processing) {
    this.stations = stations;
    this.posterior = posterior;
    this.correction = correction;
    this.processing = processing;
    double[] deviations =
        estimates(0, stations.count())
            .mapToDouble(estimate -> Moments.of(estimate.draws).deviation())
            .sorted()
            .toArray();
    medianDeviation = deviations[deviations.length / 2];
  }

  /** Returns the stations' median deviation, in milliseconds. */
  double medianDeviation() {
    return medianDeviation;
  }

  /** Returns the width of a histogram's bins, in milliseconds. */
  double binWidth() {
    return Double.parseDouble(Wording.digits(Math.max(0.002, medianDeviation / 2), 1));
  }

  /** Returns the estimates of a range of stations, lazily. */
  Stream<Estimate> estimates(int from, int to) {
    return IntStream.iterate(from, first -> first < to, first -> first + SLAB)
        .boxed()
        .flatMap(first -> slab(first, Math.min(to, first + SLAB)));
  }

  private Stream<Estimate> slab(int from, int to) {
    float[][] errors = posterior.errors(from, to);
    return IntStream.range(from, to)
        .mapToObj(
            k -> {
              double value = 1000 * correction.statics()[k];
              return new Estimate(
                  k,
                  value,
                  Traces.narrow(
                      Arrays.stream(Traces.widen(errors[k - from]))
                          .map(error -> value + error * milliseconds())
                          .toArray()));
            });
  }

  /** Returns the milliseconds in a working sample. */
  private double milliseconds() {
    return 1000 * processing.step();
  }

  void write(Location folder) {
    write(
        folder.resolve(STATICS),
        List.of("static_ms", "std_ms", "mean_ms", "p10_ms", "p90_ms", "chain_spread_ms"),
        this::summary);
    write(folder.resolve(HISTOGRAMS), List.of("static_ms", "probability"), this::histogram);
    if (correction.phases().length > 0) {
      write(folder.resolve(PHASES), List.of("frequency_hz", "phase_deg"), this::phases);
    }
  }

  private Stream<double[]> summary(Estimate estimate) {
    Moments moments = Moments.of(estimate.draws);
    return Stream.of(
        new double[] {
          estimate.value,
          moments.deviation(),
          moments.mean(),
          Quantiles.of(estimate.draws, 0.1),
          Quantiles.of(estimate.draws, 0.9),
          posterior.spread(estimate.station) * milliseconds()
        });
  }

  private Stream<double[]> histogram(Estimate estimate) {
    double width = binWidth();
    Map<Long, Integer> counts = new TreeMap<>();
    for (float draw : estimate.draws) {
      counts.merge(Math.round(draw / width), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .map(
            bin ->
                new double[] {
                  bin.getKey() * width, (double) bin.getValue() / estimate.draws.length
                });
  }

  private Stream<double[]> phases(Estimate estimate) {
    Axis knots = processing.phases().frequencies();
    return IntStream.range(0, knots.count())
        .mapToObj(
            n ->
                new double[] {
                  knots.at(n) / processing.gathers().window().step(),
                  Math.toDegrees(correction.phases()[n][estimate.station])
                });
  }

  private void write(
      Location file, List<String> columns, Function<Estimate, Stream<double[]>> rows) {
    List<String> header =
        Stream.of(List.of("kind", "x", "y"), columns, List.of("station"))
            .flatMap(List::stream)
            .toList();
    CsvWriter.write(
        file,
        header,
        () ->
            estimates(0, stations.count())
                .flatMap(
                    estimate -> rows.apply(estimate).map(values -> row(estimate.station, values)))
                .iterator());
  }

  private List<Cell> row(int station, double[] values) {
    List<Cell> row =
        new ArrayList<>(
            List.of(
                Cell.of(station < stations.shots() ? "shot" : "receiver"),
                Cell.of(stations.places().x()[station]),
                Cell.of(stations.places().y()[station])));
    Arrays.stream(values).forEach(value -> row.add(Cell.of(Math.rint(1e4 * value) / 1e4)));
    row.add(Cell.of(stations.labels()[station]));
    return row;
  }
}
