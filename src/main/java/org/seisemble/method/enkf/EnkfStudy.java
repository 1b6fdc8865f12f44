package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.kalman.Appraisal;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.report.Chapter;
import org.seisemble.report.Fact;
import org.seisemble.report.Verdict;
import org.seisemble.run.Grading;
import org.seisemble.run.LegacyStudy;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;
import org.seisemble.survey.marine.MarineInput;

/** The stages of an ensemble Kalman job: the cycles, the result files and the report. */
final class EnkfStudy implements LegacyStudy {
  private static final int USUAL_CYCLES = 40;

  /**
   * This method's part of summary.json. The fit's figures are those of the worst CMP.
   *
   * @param trustedDepth absent where every CMP fits throughout
   * @param wellCoverage the share of the middle CMP's layers in which the well lies in P10-P90
   */
  record Summary(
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
      @Nullable Double wellCoverage) {}

  private final Notes notes = new Notes();
  private final Setup setup;
  private final Optional<Layers> well;

  EnkfStudy(Job job) {
    setup = SetupReader.read(job, notes);
    well = job.find(EnkfKeys.WELL).map(file -> MarineInput.layers(job, file, notes));
    if (job.get(JobKeys.KEEP_MEMBERS)) {
      notes.warn("keep-members does nothing for enkf: profile.csv has the members' statistics.");
    }
  }

  @Override
  public Notes notes() {
    return notes;
  }

  @Override
  public List<String> resultNames() {
    return List.of(EnkfTables.PROFILE, EnkfTables.CYCLES);
  }

  @Override
  public Cost cost() {
    Survey survey =
        setup.survey().withOffsets(Setup.offsets(setup.gathers(), setup.gathers().cmps() / 2));
    Axis time = setup.band().timeUntil(setup.gathers().window().last());
    double seconds =
        Sampling.quick(setup.model(), survey, time, setup.band().top())
            .seconds(setup.model(), survey, time);
    int unknowns = setup.model().count() - 1;
    long runs = (long) USUAL_CYCLES * setup.gathers().cmps();
    return new Cost(
        runs * (CycleTasks.forecasts(setup, 1, 0).size() + 1),
        seconds / 2 * runs * setup.members(),
        12L * setup.members() * survey.offsets().length * time.count(),
        runs * 12 * unknowns * (setup.blocks().groups() > 0 ? setup.members() : unknowns));
  }

  @Override
  public Outcome run(RunResources stages) {
    List<Profile> profiles = Cycles.run(setup, stages);
    EnkfTables.write(stages.folder(), setup, profiles);
    int middle = profiles.size() / 2;
    Profile shown = profiles.get(middle);
    List<Chapter> chapters =
        new ArrayList<>(
            profiles.size() > 1 ? List.of(EnkfFigures.section(setup, profiles)) : List.of());
    chapters.add(EnkfFigures.profile(setup, shown, well));
    chapters.add(
        EnkfFigures.gathers(
            setup,
            shown,
            stages
                .store()
                .file(new PieceId(Cycles.PROFILE, 0, middle))
                .rows(0, 2 * Setup.offsets(setup.gathers(), middle).length)));
    double trusted = profiles.stream().mapToDouble(Profile::trusted).min().orElseThrow();
    Summary summary =
        new Summary(
            setup.blocks().groups() > 0 ? "blocks" : "layers",
            profiles.size(),
            shown.entries().size(),
            setup.band().corner(),
            shown.noise(),
            profiles.stream().mapToDouble(Profile::misfit).max().orElseThrow(),
            profiles.stream().mapToDouble(Profile::explained).min().orElseThrow(),
            (int) profiles.stream().filter(profile -> !profile.fits()).count(),
            Double.isFinite(trusted) ? trusted : null,
            profiles.stream().mapToInt(Profile::failed).sum(),
            well.map(log -> coverage(shown, log)).filter(Double::isFinite).orElse(null));
    Grading judgement = judge(summary);
    List<Fact> facts =
        List.of(
            new Fact(
                "Misfit", Wording.format("%.2f", summary.misfit), "the residual over the noise"),
            new Fact(
                "Explained",
                Wording.percent(summary.explained),
                Wording.format(
                    "of the energy under %.0f Hz, without the direct wave", summary.maxFrequency)),
            new Fact(
                "Cycles", Integer.toString(summary.cycles), "of " + setup.members() + " members"));
    return new Outcome(
        "Ensemble Kalman inversion of " + setup.gathers().source().file().location().fileName(),
        judgement.verdict(),
        judgement.warnings(),
        facts,
        chapters,
        summary);
  }

  /** Compares each layer with the well's at its top. The inversion never sees the well. */
  private double coverage(Profile profile, Layers log) {
    double[] top = setup.model().top();
    double[] low = profile.statistic("p10");
    double[] high = profile.statistic("p90");
    return IntStream.range(1, top.length)
        .filter(j -> top[j] >= log.top()[1] && top[j] <= log.top()[log.count() - 1])
        .mapToDouble(
            j -> {
              double middle = j + 1 < top.length ? (top[j] + top[j + 1]) / 2 : top[j];
              double vp =
                  log.vp()[(int) Arrays.stream(log.top()).filter(z -> z <= middle).count() - 1];
              return vp >= low[j - 1] && vp <= high[j - 1] ? 1 : 0;
            })
        .average()
        .orElse(Double.NaN);
  }

  private Grading judge(Summary summary) {
    Grading judgement = new Grading();
    String figures =
        Wording.format(
            "%s of the data's energy%s, and leave %.2f times the noise.",
            Wording.percent(Math.max(0, summary.explained)),
            summary.cmps > 1 ? " at the worst CMP" : "",
            summary.misfit);
    Double depth = summary.trustedDepth;
    boolean weak = !setup.noiseKnown() && summary.explained < Appraisal.LEAST_EXPLAINED;
    judgement.say(weak ? Verdict.Grade.POOR : Verdict.Grade.GOOD, "The layers explain " + figures);
    if (weak) {
      judgement.say(
          Verdict.Grade.POOR,
          "Do not use this result: most of the data are not explained. They may be gained or processed, or the wavelet or the layers may be wrong.");
    } else if (depth != null) {
      judgement.say(
          Verdict.Grade.POOR,
          Wording.format(
              "That is more than noise%s: a cycle was likely skipped, or the wavelet or the flat layers are wrong. Do not trust the result below %s m.",
              summary.cmps > 1
                  ? " at " + summary.cmpsThatDoNotFit + " of " + summary.cmps + " CMPs"
                  : "",
              Wording.digits(depth, 5)));
    }
    Double coverage = summary.wellCoverage;
    if (coverage != null) {
      judgement.say(
          coverage < 0.6 ? Verdict.Grade.POOR : Verdict.Grade.GOOD,
          "The well, which the inversion did not see, lies in P10-P90 in "
              + Wording.percent(coverage)
              + " of the layers.");
    }
    if (summary.failedForecasts > 0) {
      judgement.warn(
          Wording.count(summary.failedForecasts, "forecast")
              + " failed, and the updates left them out.");
    }
    return judgement;
  }
}
