package org.seisemble.engine.depth;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

/**
 * What is expected of Thomsen's delta, by which a layer's NMO velocity is sqrt(1 + 2 delta) times
 * its vertical one. Half of its variance is common to all the rock, a quarter belongs to
 * formations, and a quarter to beds. Moveout cannot see it.
 *
 * @param lateral the deviation of its change across the survey
 * @param range the distance of that change, in metres
 * @param root R, as [layer][field], such that R R' is its correlation down the layers
 */
public record DeltaPrior(
    double[] means, double deviation, double lateral, double range, double[][] root) {
  /** With no two wells to compare, delta changes across a survey by this share of its deviation. */
  private static final double USUAL_LATERAL = 0.2;

  private static final double METRES_A_SECOND = 1500;

  public static DeltaPrior of(VelocityPrior prior, double mean, double deviation) {
    LayerFrame frame = prior.frame();
    SimpleMatrix beds = prior.root(VelocityPrior.Pattern.BEDS);
    int[] formations = frame.formations();
    double[][] root = new double[frame.layers()][frame.layers() + 1 + frame.counts().length];
    double[] means = new double[root.length];
    for (int j = frame.firstRock(); j < root.length; j++) {
      for (int k = 0; k <= j; k++) {
        root[j][k] = beds.get(j, k) / 2;
      }
      root[j][root.length] = Math.sqrt(0.5);
      root[j][root.length + 1 + formations[j]] = 0.5;
      means[j] = mean;
    }
    return new DeltaPrior(
        means,
        deviation,
        USUAL_LATERAL * deviation,
        METRES_A_SECOND * frame.markers()[frame.markers().length - 1],
        root);
  }

  DeltaPrior withLateral(double size, double distance) {
    return new DeltaPrior(means, deviation, size, distance, root);
  }

  double[][] correlation() {
    SimpleMatrix matrix = new SimpleMatrix(root);
    return matrix.mult(matrix.transpose()).toArray2();
  }

  /** Returns the variance that it gives to the depth of some layers' thicknesses. */
  public double variance(double[] thicknesses) {
    double[] fields = PickOperator.times(new double[][] {thicknesses}, root)[0];
    return (deviation * deviation + lateral * lateral) * Traces.dot(fields, fields);
  }

  /** Returns a member's vertical velocity over its NMO one, by layer, at any place. */
  Function<double[], double[]> factors(long seed, int member) {
    RandomStream random = new RandomStream(seed, member / 2, "delta");
    double[] common = random.gaussians(root[0].length);
    LateralField field = new LateralField(common.length, range, random);
    int sign = member % 2 == 0 ? 1 : -1;
    return place -> {
      double[] fields =
          Traces.plus(
              Traces.plus(new double[common.length], deviation, common), lateral, field.at(place));
      return IntStream.range(0, root.length)
          .mapToDouble(
              j ->
                  1
                      / Math.sqrt(
                          Math.max(0.4, 1 + 2 * (means[j] + sign * Traces.dot(root[j], fields)))))
          .toArray();
    };
  }
}
