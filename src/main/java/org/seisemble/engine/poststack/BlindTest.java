package org.seisemble.engine.poststack;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.numeric.Traces;

/**
 * Predicts a well's log from the data and the nearest other wells. The tie, the gain, the wavelet,
 * the noise, the prior and the trend are all fitted again without it. A lone well has no such test:
 * its log is withheld from the kriging, but the trend is its straight line, which members then
 * keep.
 *
 * @param plain the other wells kriged in the frame, with no seismic data
 * @param members draws of what the log would read, with its own errors, in pairs that mirror each
 *     other about the mean
 */
public record BlindTest(float[] plain, boolean converged, float[][] members) {
  private static final int NEAREST = 8;

  /**
   * Runs the test.
   *
   * @param whole the model that has all the wells
   * @param scale the wavelet's, where the job states it
   * @param holes gives a well's hole under a model
   * @param streams gives a pair's stream for each purpose
   */
  public static BlindTest of(
      SmoothEvidence evidence,
      SmoothModel whole,
      Optional<Double> scale,
      int well,
      int pairs,
      BiFunction<SmoothModel, Integer, Hole> holes,
      BiFunction<Integer, String, RandomStream> streams) {
    SmoothEvidence.Site site = evidence.wells().get(well);
    List<Integer> others =
        IntStream.range(0, evidence.wells().size())
            .filter(w -> w != well)
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    w ->
                        StrictMath.hypot(
                            evidence.wells().get(w).x() - site.x(),
                            evidence.wells().get(w).y() - site.y())))
            .limit(NEAREST)
            .toList();
    SmoothModel model = others.isEmpty() ? whole : refitted(evidence.only(others), whole, scale);
    SectionPosterior posterior =
        new SectionPosterior(model, others.stream().map(w -> holes.apply(model, w)).toList());
    Hole hole = holes.apply(model, well);
    float[] own = whole.tie().wells().get(well).log();
    UnaryOperator<double[]> told = values -> others.isEmpty() ? withoutLine(values, own) : values;
    double[] line = Traces.widen(hole.along(EstimatedTrace::trend));
    double[] mean =
        Traces.plus(line, 1, told.apply(Traces.minus(Traces.widen(posterior.mean(hole)), line)));
    double[] tied = Traces.widen(Traces.bridged(SectionPosterior.logarithm(own)));
    float[][] members = new float[2 * pairs][];
    boolean converged = true;
    for (int pair = 0; pair < pairs; pair++) {
      int index = pair;
      SmoothMember member = new SmoothMember(posterior, purpose -> streams.apply(index, purpose));
      SmoothMember.Weights weights = member.weights();
      converged &= weights.converged();
      double[] error =
          Traces.minus(Traces.widen(hole.along(member.logarithms(weights.wells()))), mean);
      double[] none = new double[whole.tie().errors().wavelet().size()];
      error =
          Traces.plus(
              error,
              1,
              Traces.minus(
                  Traces.widen(SmoothMember.log(whole, well, none, streams.apply(pair, "own log"))),
                  tied));
      error = told.apply(error);
      members[2 * pair] = SectionPosterior.exponential(Traces.narrow(Traces.plus(mean, 1, error)));
      members[2 * pair + 1] =
          SectionPosterior.exponential(Traces.narrow(Traces.plus(mean, -1, error)));
    }
    return new BlindTest(
        SectionPosterior.exponential(posterior.wellsAlone(hole)), converged, members);
  }

  private static SmoothModel refitted(
      SmoothEvidence others, SmoothModel whole, Optional<Double> stated) {
    SectionTie tie = SectionTie.of(others.problem());
    double found = tie.match().scale();
    // Where none of the others ties, nothing else can scale the wavelet.
    return SmoothModel.of(
        others,
        tie.times(
            stated.orElse(
                found > 0 ? found : whole.tie().wavelet().peak() / tie.wavelet().peak())));
  }

  /** Returns a series less its straight line over the samples at which a log has values. */
  private static double[] withoutLine(double[] values, float[] log) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, log.length)
        .filter(i -> !Float.isNaN(log[i]))
        .forEach(i -> line.addData(i, values[i]));
    return line.getN() < 3
        ? values
        : IntStream.range(0, log.length).mapToDouble(i -> values[i] - line.predict(i)).toArray();
  }
}
