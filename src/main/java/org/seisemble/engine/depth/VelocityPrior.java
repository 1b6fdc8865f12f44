package org.seisemble.engine.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.engine.moveout.Seabed;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * What is expected of the earth and of the picks' errors. Each term is a pattern down the layers,
 * or over the picks, times a {@link LateralField}. The unknown is a layer's squared velocity over
 * the reference's, less 1: rms velocities are linear in it, as in Clapp's Super Dix.
 *
 * @param reference a smooth velocity for each layer, the same all over the survey
 */
public record VelocityPrior(
    LayerFrame frame, double[] reference, boolean anisotropic, List<Term> terms) {
  /** Where a part of the depths' variance comes from. */
  public enum Source {
    LAYERING,
    NOISE,
    SHARED_ERRORS,
    STATICS,
    ETA,
    DELTA
  }

  /** What a term changes. */
  public enum Pattern {
    BEDS(Source.LAYERING),
    /** Whole formations, between horizons. */
    FORMATIONS(Source.LAYERING),
    TREND(Source.LAYERING),
    WATER(Source.LAYERING),
    ETA_BEDS(Source.ETA),
    ETA_TREND(Source.ETA),
    NOISE(Source.NOISE),
    /** What a pick takes for noise, such as a multiple, and its neighbours have too. */
    SHARED_NOISE(Source.SHARED_ERRORS),
    /** Times that are off for any other reason, such as beds that the layers do not follow. */
    SHARED_TIMING(Source.SHARED_ERRORS),
    /**
     * Where thin beds interfere, a change of amplitude with offset shifts their sum, just as
     * moveout does. Picks cannot tell that from layering, so its size is not fitted to them.
     */
    INTERFERENCE(Source.SHARED_ERRORS),
    STATICS(Source.STATICS);

    final Source source;

    Pattern(Source source) {
      this.source = source;
    }
  }

  /**
   * One term.
   *
   * @param range in metres; 0 for none, and infinite for a constant
   * @param usual the deviation that is expected before the picks are seen
   */
  public record Term(Pattern pattern, double range, double usual, double deviation) {}

  private static final double ALL = Double.POSITIVE_INFINITY;
  private static final double USUAL_ETA = 0.05;

  /**
   * The rms shift in periods, from picks set beside the truth on five thin-bedded synthetic lines.
   */
  private static final double INTERFERENCE = 0.011;

  /** The correlation times of beds and of the trend. A horizon counts as one of the first. */
  private static final double BED_SECONDS = 0.15;

  private static final double TREND_SECONDS = 1.5;

  /** Deeper rock varies over longer distances, so ranges are in this times the record's length. */
  private static final double METRES_A_SECOND = 500;

  /** Returns the usual prior about a first model. */
  public static VelocityPrior of(
      LayerFrame frame, NodeModel start, boolean anisotropic, boolean statics, double period) {
    double unit = METRES_A_SECOND * frame.markers()[frame.markers().length - 1];
    double node = start.lattice().along();
    List<Term> terms = new ArrayList<>();
    double[] ranges = {ALL, 6 * unit, 2 * unit, 0.7 * unit};
    add(terms, Pattern.BEDS, ranges, 0.16, 0.05, 0.025, 0.01);
    add(terms, Pattern.TREND, ranges, 0.2, 0.08, 0.03, 0.005);
    if (frame.counts().length > frame.firstRock() + 1) {
      add(terms, Pattern.FORMATIONS, ranges, 0.14);
    }
    if (frame.water()) {
      add(terms, Pattern.WATER, ranges, 0.025);
    }
    if (anisotropic) {
      add(terms, Pattern.ETA_BEDS, ranges, 0.04);
      add(terms, Pattern.ETA_TREND, ranges, 0.06, 0.01);
    }
    add(terms, Pattern.NOISE, new double[] {0}, 1);
    add(terms, Pattern.SHARED_NOISE, new double[] {ALL, 2 * unit}, 0.3, 0.3);
    add(terms, Pattern.SHARED_TIMING, new double[] {ALL, 2 * unit}, period / 200, period / 200);
    add(
        terms,
        Pattern.INTERFERENCE,
        new double[] {ALL, 2 * unit},
        0.9 * INTERFERENCE * period,
        0.45 * INTERFERENCE * period);
    if (statics) {
      add(terms, Pattern.STATICS, new double[] {0, 1.5 * node, 5 * node}, 0.002, 0.003, 0.002);
    }
    return new VelocityPrior(frame, reference(frame, start), anisotropic, terms);
  }

  private static void add(
      List<Term> terms, Pattern pattern, double[] ranges, double... deviations) {
    for (int k = 0; k < deviations.length; k++) {
      terms.add(new Term(pattern, ranges[k], deviations[k], deviations[k]));
    }
  }

  /** Returns the nodes' median velocities, smoothed down the rock. */
  private static double[] reference(LayerFrame frame, NodeModel start) {
    float[] logs = new float[frame.layers()];
    Arrays.fill(logs, Float.NaN);
    for (int j = frame.firstRock(); j < logs.length; j++) {
      int layer = j;
      logs[j] =
          (float)
              StrictMath.log(
                  NodeModel.middle(
                      Arrays.stream(start.velocities()).mapToDouble(own -> own[layer])));
    }
    double[] reference =
        Arrays.stream(Traces.widen(new Smoother(3).mean(logs))).map(Exponential::of).toArray();
    reference[0] = frame.water() ? Seabed.WATER : reference[0];
    return reference;
  }

  /** Returns this with other deviations. */
  public VelocityPrior with(double[] deviations) {
    return new VelocityPrior(
        frame,
        reference,
        anisotropic,
        IntStream.range(0, deviations.length)
            .mapToObj(
                k ->
                    new Term(
                        terms.get(k).pattern,
                        terms.get(k).range,
                        terms.get(k).usual,
                        deviations[k]))
            .toList());
  }

  /** Returns a layer's squared velocity over the reference's. */
  double square(int layer, double velocity) {
    return velocity * velocity / (reference[layer] * reference[layer]);
  }

  /** Returns the velocity of an unknown. No layer is under a third of its reference. */
  float velocity(int layer, double unknown) {
    return (float) (reference[layer] * Math.sqrt(Math.max(0.1, 1 + unknown)));
  }

  double eta(int layer) {
    return anisotropic && layer >= frame.firstRock() ? USUAL_ETA : 0;
  }

  /** Returns R, as [layer][field], such that R R' is a pattern's correlation down the layers. */
  SimpleMatrix root(Pattern pattern) {
    int layers = frame.layers();
    int[] formations = frame.formations();
    if (pattern == Pattern.WATER || pattern == Pattern.FORMATIONS) {
      SimpleMatrix root = new SimpleMatrix(layers, frame.counts().length);
      IntStream.range(0, layers)
          .filter(j -> j < frame.firstRock() == (pattern == Pattern.WATER))
          .forEach(j -> root.set(j, formations[j], 1));
      return root;
    }
    SimpleMatrix root = new SimpleMatrix(layers, layers);
    boolean beds = pattern == Pattern.BEDS || pattern == Pattern.ETA_BEDS;
    double[] middles = frame.middles();
    for (int j = frame.firstRock(); j < layers; j++) {
      double kept =
          j == frame.firstRock()
              ? 0
              : Exponential.of(
                  beds
                      ? (middles[j - 1] - middles[j]) / BED_SECONDS
                          + formations[j - 1]
                          - formations[j]
                      : (middles[j - 1] - middles[j]) / TREND_SECONDS);
      for (int k = 0; k < j; k++) {
        root.set(j, k, kept * root.get(j - 1, k));
      }
      root.set(j, j, Math.sqrt(1 - kept * kept));
    }
    return root;
  }
}
