package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.kalman.DataFit;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.io.Location;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict.Grade;
import org.seisemble.run.Grading;
import org.seisemble.run.HeldBackTest;
import org.seisemble.run.Outcome;
import org.seisemble.stats.HeldBackScore;
import org.seisemble.survey.gather.Gathers;

/**
 * This method's part of summary.json, with its tables and its grade. The fit's figures are those of
 * the worst CMP.
 *
 * @param trustedDepth absent where every CMP fits throughout
 * @param wellCoverage the share of the middle CMP's layers in which the well lies in P10-P90
 * @param wellError the rms error of the mean at the well, in m/s
 * @param wellPriorError that of the prior's mean
 */
record EnkfSummary(
    String scheme,
    int cmps,
    int cycles,
    double maxFrequency,
    double noiseStd,
    double misfit,
    double explained,
    int cmpsThatDoNotFit,
    @Nullable Double trustedDepth,
    int failedForecasts,
    @Nullable Double wellCoverage,
    @Nullable Double wellError,
    @Nullable Double wellPriorError) {
  static final String PROFILE = "profile.csv";
  static final String CYCLES = "cycles.csv";

  static Outcome publish(EnkfInputs inputs, EnkfResult result, Location folder) {
    writeTables(inputs, result, folder);
    Problem problem = inputs.problem();
    EnkfResult.Cmp middle = result.cmps().get(inputs.middle());
    var well = inputs.well().flatMap(log -> middle.profile().score(problem.model(), log));
    List<VelocityProfile> all = result.cmps().stream().map(EnkfResult.Cmp::profile).toList();
    var unfit = all.stream().map(VelocityProfile::trusted).filter(Double::isFinite).toList();
    var cycles = result.cmps().stream().flatMap(cmp -> cmp.cycles().stream());
    EnkfSummary summary =
        new EnkfSummary(
            inputs.blocks().isPresent() ? "blocks" : "layers",
            all.size(),
            middle.cycles().size(),
            problem.band().corner(),
            middle.profile().noise(),
            all.stream().mapToDouble(VelocityProfile::misfit).max().orElseThrow(),
            all.stream().mapToDouble(VelocityProfile::explained).min().orElseThrow(),
            unfit.size(),
            unfit.isEmpty() ? null : Collections.min(unfit),
            cycles.mapToInt(EnkfResult.Cycle::failed).sum(),
            well.map(HeldBackScore::coverage).orElse(null),
            well.map(HeldBackScore::error).orElse(null),
            well.map(HeldBackScore::plainError).orElse(null));
    Grading grading = summary.grade(problem.noiseKnown(), well);
    return new Outcome(
        "Ensemble Kalman inversion of " + inputs.gathers().source().file().location().fileName(),
        grading.verdict(),
        grading.warnings(),
        summary.facts(inputs.members()),
        EnkfFigures.chapters(inputs, result),
        summary);
  }

  private List<Fact> facts(int members) {
    String band = "of the energy under %.0f Hz, without the direct wave";
    return List.of(
        new Fact("Misfit", Wording.format("%.2f", misfit), "the residual over the noise"),
        new Fact("Explained", Wording.percent(explained), Wording.format(band, maxFrequency)),
        new Fact("Cycles", Integer.toString(cycles), "of " + members + " members"));
  }

  private Grading grade(boolean noiseKnown, Optional<HeldBackScore> well) {
    Grading grading = new Grading();
    String share = Wording.percent(Math.max(0, explained));
    String fit = "The layers explain %s of the data's energy%s, and leave %.2f times the noise.";
    grading.say(
        Grade.GOOD, Wording.format(fit, share, cmps > 1 ? " at the worst CMP" : "", misfit));
    if (!noiseKnown && explained < DataFit.LEAST_EXPLAINED) {
      grading.say(
          Grade.POOR,
          "Do not use this result: most of the data are not explained. They may be gained or processed, or the wavelet or the layers may be wrong.");
    } else if (trustedDepth != null) {
      grading.say(
          Grade.POOR,
          Wording.format(
              "That is more than noise%s: a cycle was likely skipped, or the wavelet or the flat layers are wrong. Do not trust the result below %s m.",
              cmps > 1 ? " at " + cmpsThatDoNotFit + " of " + cmps + " CMPs" : "",
              Wording.digits(trustedDepth, 5)));
    }
    // A well that equals the prior was not held back.
    if (well.isPresent() && well.get().plainError() > 0) {
      String values = "the velocities of a well that the inversion did not see";
      grading.judge(new HeldBackTest(values, "the prior", well.get(), ""));
    } else {
      grading.untested(
          "No well tested the velocities, and a fit alone can hide a skipped cycle. Give input.well one that reaches the layers and that the prior was not made from.");
    }
    if (failedForecasts > 0) {
      grading.warn(
          Wording.count(failedForecasts, "forecast") + " failed, and the updates left them out.");
    }
    return grading;
  }

  private static void writeTables(EnkfInputs inputs, EnkfResult result, Location folder) {
    Gathers gathers = inputs.gathers();
    double[] top = inputs.problem().model().top();
    write(
        folder.resolve(PROFILE),
        "cdp,top_m,mean,std,p2_5,p10,p50,p90,p97_5,trusted,inline",
        gathers,
        cmp -> layers(top, result.cmps().get(cmp).profile()));
    write(
        folder.resolve(CYCLES),
        "cdp,cycle,start_ms,end_ms,near_m,far_m,depth_m,energy_score,variogram_score,coverage,misfit,fate,inline",
        gathers,
        cmp -> blocks(result.cmps().get(cmp).cycles()));
  }

  /** The cells of a row between its CMP's number and its inline. */
  private record Row(DoubleStream numbers, Cell last) {
    List<Cell> cells(Gathers gathers, int cmp) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(gathers.cdps()[cmp])));
      numbers.forEach(value -> cells.add(Cell.of(Math.rint(1e3 * value) / 1e3)));
      cells.addAll(List.of(last, Cell.of(gathers.inlines()[cmp])));
      return cells;
    }
  }

  private static void write(
      Location file, String header, Gathers gathers, IntFunction<List<Row>> rows) {
    Stream<List<Cell>> cells =
        IntStream.range(0, gathers.cmps())
            .boxed()
            .flatMap(cmp -> rows.apply(cmp).stream().map(row -> row.cells(gathers, cmp)));
    CsvWriter.write(file, List.of(header.split(",")), cells.toList());
  }

  private static List<Row> layers(double[] top, VelocityProfile vp) {
    double[] tops = Arrays.copyOfRange(top, 1, top.length);
    var columns =
        List.of(tops, vp.mean(), vp.std(), vp.p025(), vp.p10(), vp.p50(), vp.p90(), vp.p975());
    IntFunction<Cell> trusted = i -> Cell.of((float) tops[i] < vp.trusted() ? 1 : 0);
    return IntStream.range(0, tops.length)
        .mapToObj(i -> new Row(columns.stream().mapToDouble(all -> all[i]), trusted.apply(i)))
        .toList();
  }

  private static List<Row> blocks(List<EnkfResult.Cycle> cycles) {
    List<Row> rows = new ArrayList<>();
    for (int n = 0; n < cycles.size(); n++) {
      for (Scheme.Entry entry : cycles.get(n).entries()) {
        DoubleStream when = DoubleStream.of(n + 1, 1000 * entry.start(), 1000 * entry.end());
        DoubleStream numbers = DoubleStream.concat(when, Arrays.stream(entry.numbers()).skip(2));
        rows.add(new Row(numbers, Cell.of(Wording.spelling(entry.fate()))));
      }
    }
    return rows;
  }
}
