package org.seisemble.method.reflectivity;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Sources;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.report.Chapter;
import org.seisemble.report.Fact;
import org.seisemble.report.GatherFigures;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;
import org.seisemble.report.Verdict;
import org.seisemble.run.LegacyStudy;
import org.seisemble.run.Outcome;
import org.seisemble.spark.Cost;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;
import org.seisemble.survey.marine.MarineInput;
import org.seisemble.synthetic.Synthetic;

/** Models one gather, and writes it. */
final class ReflectivityStudy implements LegacyStudy {
  private static final Key<Double> FIRST = Key.of("survey.offsets.first", Value::number);
  private static final Key<Double> STEP = Key.of("survey.offsets.step", Value::number);
  private static final Key<Integer> COUNT =
      Key.of("survey.offsets.count", value -> value.whole(1, 10_000));
  private static final Key<Double> INTERVAL = Key.of("survey.interval", Value::interval);
  private static final Key<Double> LENGTH = Key.of("survey.length", Value::duration);
  static final List<Key<?>> KEYS = List.of(FIRST, STEP, COUNT, INTERVAL, LENGTH);

  private static final String GATHER = "gather.sgy";

  /** What the task needs. */
  record Plan(Layers layers, Survey survey, Axis time, Sampling sampling) {
    float[][] gather() {
      return new Modeller(layers, survey, time, sampling).gather(layers);
    }
  }

  /** This method's part of summary.json. */
  record Summary(int layers, Sampling sampling) {}

  private final Notes notes = new Notes();
  private final double[] offsets;
  private final Plan plan;

  ReflectivityStudy(Job job) {
    Layers layers = MarineInput.layers(job, notes);
    int count = job.get(COUNT);
    double first = job.get(FIRST);
    double step = count > 1 ? job.get(STEP) : 0;
    offsets = IntStream.range(0, count).mapToDouble(x -> first + x * step).toArray();
    Axis time =
        new Axis(
            0,
            job.get(INTERVAL),
            (int) Math.min(1e6, job.get(LENGTH) / job.get(INTERVAL) + 1 + 1e-6));
    SegyWriter.requireWritable(time);
    Sources.Source source =
        MarineInput.wavelet(job)
            .orElseThrow(
                () ->
                    job.fault(
                        MarineInput.MODEL,
                        "modelling needs a wavelet",
                        "Set wavelet.peak, wavelet { low, high } or input.wavelet"));
    double scale = job.find(MarineInput.SCALE).orElse(1.0);
    Survey survey =
        MarineInput.survey(
            job,
            layers,
            Arrays.stream(offsets).map(Math::abs).toArray(),
            new Sources.Source(
                source.time(), Arrays.stream(source.samples()).map(s -> s * scale).toArray()));
    if (survey.highest(0.05) > 0.5 / time.step()) {
      throw job.fault(
          INTERVAL,
          "the wavelet reaches "
              + Wording.digits(survey.highest(0.05), 3)
              + " Hz, which samples this far apart cannot hold",
          "Give a shorter interval");
    }
    plan = new Plan(layers, survey, time, Sampling.fine(layers, survey, time));
    MarineInput.requireFeasible(job, plan.sampling, layers, survey, time);
  }

  @Override
  public Notes notes() {
    return notes;
  }

  @Override
  public List<String> resultNames() {
    return List.of(GATHER);
  }

  @Override
  public Cost cost() {
    return new Cost(
        1,
        plan.sampling.seconds(plan.layers, plan.survey, plan.time),
        (long) (40 * plan.sampling.points(plan.layers, plan.survey, plan.time)),
        8L * offsets.length * plan.time.count());
  }

  @Override
  public Outcome run(RunResources stages) {
    PieceId id = new PieceId("gather", 0, 0);
    stages
        .runner()
        .runAllRaw(
            "Modelling",
            plan,
            List.of(id),
            (shared, unused) -> new RawPiece(shared.gather(), new float[0][]));
    float[][] gather = stages.store().file(id).rows(0, offsets.length);
    stages
        .folder()
        .resolve(GATHER)
        .write(
            Synthetic.File.ofGather(
                    GATHER, "Seisemble: modelled pressure", gather, offsets, plan.time)
                .content());
    Layers layers = plan.layers;
    BiFunction<String, double[], Series> curve =
        (name, values) ->
            Series.line(
                name,
                GatherFigures.steps(Arrays.copyOfRange(values, 1, values.length)),
                GatherFigures.depths(layers.top()));
    return new Outcome(
        "Marine gather by the reflectivity method",
        new Verdict(
            Verdict.Grade.GOOD,
            "The gather is modelled with the free surface, ghosts, and all multiples and conversions."),
        List.of(),
        List.of(
            new Fact("Layers", Integer.toString(layers.count() - 1), "under the water"),
            new Fact(
                "Highest frequency",
                Wording.format(
                    "%.0f Hz", Math.min(plan.sampling.topHertz(), 0.5 / plan.time.step())),
                "")),
        List.of(
            new Chapter(
                "Gather and model",
                "",
                List.of(
                    GatherFigures.gather("Gather", gather, gather, offsets, plan.time),
                    Plot.of(
                            "Layers",
                            "Velocity (m/s)",
                            "Depth (m)",
                            List.of(curve.apply("vp", layers.vp()), curve.apply("vs", layers.vs())))
                        .yDown()))),
        new Summary(layers.count() - 1, plan.sampling));
  }
}
