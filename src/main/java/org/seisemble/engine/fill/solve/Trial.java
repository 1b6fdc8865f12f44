package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.stream.Stream;
import org.seisemble.numeric.Traces;

/**
 * How a model does on held-back patches, with the scale and the sigma map that suit it. Errors are
 * declustered, and in the data's units.
 *
 * @param side the patches' side
 * @param radius the sigma map's
 * @param scale the factor on the model's own deviations
 * @param loss twice the mean pinball loss of the deciles, which is near the ranked probability
 *     score
 * @param error the rms error of the mean
 * @param inBand the share in P10-P90, where each half of the patches takes its scale from the other
 *     half
 * @param centres the predictions, as scores
 * @param deviations theirs, before the scale
 */
public record Trial(
    int side,
    int radius,
    double scale,
    double loss,
    double error,
    double inBand,
    double[] centres,
    double[] deviations) {
  /** Returns how many data were held back. */
  public int count() {
    return centres.length;
  }

  /** Returns this as floats, which is how it is stored. */
  public float[] packed() {
    return Traces.narrow(
        Stream.of(new double[] {side, radius, scale, loss, error, inBand}, centres, deviations)
            .flatMapToDouble(Arrays::stream)
            .toArray());
  }

  public static Trial unpacked(float[] packed) {
    double[] all = Traces.widen(packed);
    int middle = 6 + (all.length - 6) / 2;
    return new Trial(
        (int) all[0],
        (int) all[1],
        all[2],
        all[3],
        all[4],
        all[5],
        Arrays.copyOfRange(all, 6, middle),
        Arrays.copyOfRange(all, middle, all.length));
  }
}
