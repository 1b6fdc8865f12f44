package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.engine.waveform.Solution;
import org.seisemble.io.Location;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.survey.gather.Gathers;

/** The tables of an ensemble Kalman inversion. Each row starts with its CMP and has its inline. */
final class EnkfTables {
  static final String PROFILE = "profile.csv";
  static final String CYCLES = "cycles.csv";
  static final String ENSEMBLES = "ensembles.csv";

  /** The cells of a row between its CMP's number and its inline, and those after that. */
  private record Row(DoubleStream numbers, Cell word, Stream<Cell> later) {
    List<Cell> cells(Gathers gathers, int cmp) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(gathers.cdps()[cmp])));
      numbers.mapToObj(EnkfTables::rounded).forEach(cells::add);
      cells.addAll(List.of(word, Cell.of(gathers.inlines()[cmp])));
      later.forEach(cells::add);
      return cells;
    }
  }

  private EnkfTables() {}

  static void write(EnkfInputs inputs, EnkfResult result, Location folder) {
    Gathers gathers = inputs.gathers();
    double[] top = inputs.problem().model().top();
    write(
        folder.resolve(PROFILE),
        "cdp,top_m,mean,std,p2_5,p10,p50,p90,p97_5,trusted,inline,top_ms,top_std_ms,seabed_m",
        gathers,
        cmp -> layers(top, result.cmps().get(cmp).profile()));
    write(
        folder.resolve(CYCLES),
        "cdp,cycle,start_ms,end_ms,near_m,far_m,depth_m,energy_score,variogram_score,coverage,misfit,fate,inline",
        gathers,
        cmp -> blocks(result.cmps().get(cmp).cycles()));
    write(
        folder.resolve(ENSEMBLES),
        "cdp,ensemble,misfit,explained,seabed_m,water_vp,source_depth_m,receiver_depth_m,q_factor,gain_power,channel_std,counts,inline,noise_std,qs_factor,multiples",
        gathers,
        cmp -> ensembles(result.cmps().get(cmp).ensembles()));
  }

  private static void write(
      Location file, String header, Gathers gathers, IntFunction<List<Row>> rows) {
    Stream<List<Cell>> cells =
        IntStream.range(0, gathers.cmps())
            .boxed()
            .flatMap(cmp -> rows.apply(cmp).stream().map(row -> row.cells(gathers, cmp)));
    CsvWriter.write(file, List.of(header.split(",")), cells.toList());
  }

  private static Cell rounded(double value) {
    return Cell.of(Math.rint(1e3 * value) / 1e3);
  }

  private static List<Row> layers(double[] top, VelocityProfile vp) {
    double[] tops = Arrays.copyOfRange(top, 1, top.length);
    var columns =
        List.of(tops, vp.mean(), vp.std(), vp.p025(), vp.p10(), vp.p50(), vp.p90(), vp.p975());
    IntPredicate underWater = i -> i + 1 == tops.length || tops[i + 1] > vp.seabed();
    return IntStream.range(0, tops.length)
        .mapToObj(
            i ->
                new Row(
                    columns.stream().mapToDouble(all -> all[i]),
                    Cell.of((float) tops[i] < (float) vp.trusted() && underWater.test(i) ? 1 : 0),
                    DoubleStream.of(1000 * vp.time()[i], 1000 * vp.timeStd()[i], vp.seabed())
                        .mapToObj(EnkfTables::rounded)))
        .toList();
  }

  private static List<Row> blocks(List<EnkfResult.Cycle> cycles) {
    List<Row> rows = new ArrayList<>();
    for (int n = 0; n < cycles.size(); n++) {
      for (Scheme.Entry entry : cycles.get(n).entries()) {
        DoubleStream when = DoubleStream.of(n + 1, 1000 * entry.start(), 1000 * entry.end());
        DoubleStream numbers = DoubleStream.concat(when, Arrays.stream(entry.numbers()).skip(2));
        rows.add(new Row(numbers, Cell.of(Wording.spelling(entry.fate())), Stream.empty()));
      }
    }
    return rows;
  }

  private static List<Row> ensembles(List<EnkfResult.Attempt> attempts) {
    List<Row> rows = new ArrayList<>();
    for (EnkfResult.Attempt one : attempts) {
      Solution.Nuisances n = one.nuisances();
      DoubleStream numbers =
          DoubleStream.of(
              rows.size() + 1,
              one.quality().misfit(),
              one.quality().explained(),
              n.waterDepth(),
              n.waterVelocity(),
              n.sourceDepth(),
              n.receiverDepth(),
              n.qFactor(),
              n.gainPower(),
              n.channels());
      rows.add(
          new Row(
              numbers,
              Cell.of(one.counts() ? 1 : 0),
              Stream.of(
                  Cell.of((float) one.quality().noise()),
                  rounded(n.qsFactor()),
                  rounded(n.surface()))));
    }
    return rows;
  }
}
