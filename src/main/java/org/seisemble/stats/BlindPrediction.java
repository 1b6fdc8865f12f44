package org.seisemble.stats;

import java.util.Arrays;
import java.util.List;

/**
 * A well's log beside what was predicted there without it.
 *
 * @param log NaN where there is none
 * @param step between the levels that members lie on; 0 where they are continuous
 * @param plain what is predicted there with no inversion
 * @param inBand for each sample, the chance that the log's rank among the members lies from 10% to
 *     90%, with equal values ranked at random. A calibrated ensemble then scores 80% on levels too.
 */
public record BlindPrediction(
    String name,
    float[] log,
    float[] plain,
    float[] mean,
    float[] deviation,
    float[] p10,
    float[] p90,
    float[] inBand,
    double step) {
  /**
   * How predictions did over the logged samples.
   *
   * @param error the rms error of the mean
   * @param predicted the rms of the predicted deviation
   * @param coverage the share of samples whose level lies in P10-P90
   * @param rankCoverage the share whose rank does
   * @param plainError the rms error of the plain answer
   * @param independent how many independent samples they are worth
   */
  public record Score(
      long samples,
      double error,
      double predicted,
      double coverage,
      double rankCoverage,
      double plainError,
      double independent) {
    public HeldBackScore heldBack() {
      return new HeldBackScore(independent, rankCoverage, error, plainError);
    }
  }

  /** Sums up members. */
  public static BlindPrediction of(
      String name, float[] log, float[] plain, List<float[]> members, double step) {
    float[][] fields = new float[5][log.length];
    List<Statistic> statistics =
        List.of(Statistic.MEAN, Statistic.DEVIATION, Statistic.P10, Statistic.P90);
    float[] values = new float[members.size()];
    for (int i = 0; i < log.length; i++) {
      int below = 0;
      int notAbove = 0;
      for (int m = 0; m < values.length; m++) {
        values[m] = members.get(m)[i];
        below += values[m] < log[i] - step / 2 ? 1 : 0;
        notAbove += values[m] <= log[i] + step / 2 ? 1 : 0;
      }
      Arrays.sort(values);
      for (int s = 0; s < statistics.size(); s++) {
        fields[s][i] = (float) statistics.get(s).of(values);
      }
      double low = below / (values.length + 1.0);
      double high = (notAbove + 1) / (values.length + 1.0);
      fields[4][i] = (float) (Math.max(0, Math.min(0.9, high) - Math.max(0.1, low)) / (high - low));
    }
    return new BlindPrediction(
        name, log, plain, fields[0], fields[1], fields[2], fields[3], fields[4], step);
  }

  /** Scores wells together. A level stands for the half step on each side of it. */
  public static Score score(List<BlindPrediction> wells) {
    Moments errors = new Moments();
    Moments predicted = new Moments();
    Moments inside = new Moments();
    Moments ranks = new Moments();
    Moments plain = new Moments();
    Moments lagged = new Moments();
    for (BlindPrediction well : wells) {
      for (int i = 0; i < well.log.length; i++) {
        float value = well.log[i];
        if (!Float.isNaN(value)) {
          errors.add(well.mean[i] - value);
          predicted.add(well.deviation[i]);
          inside.add(
              value >= well.p10[i] - well.step / 2 && value <= well.p90[i] + well.step / 2 ? 1 : 0);
          ranks.add(well.inBand[i]);
          plain.add(well.plain[i] - value);
          if (i > 0 && !Float.isNaN(well.log[i - 1])) {
            lagged.add((double) (well.mean[i] - value) * (well.mean[i - 1] - well.log[i - 1]));
          }
        }
      }
    }
    // The sizes of neighbouring errors correlate as the square of the errors themselves.
    double memory =
        errors.rms() > 0
            ? Math.min(1, Math.pow(lagged.mean() / (errors.rms() * errors.rms()), 2))
            : 0;
    return new Score(
        errors.count(),
        errors.rms(),
        predicted.rms(),
        inside.mean(),
        ranks.mean(),
        plain.rms(),
        Math.max(1, errors.count() * (1 - memory) / (1 + memory)));
  }
}
