package org.seisemble.method.gibbs;

import java.util.Arrays;
import java.util.List;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.stats.Moments;
import org.seisemble.stats.Statistic;

/**
 * A well's log beside what was predicted there without it, on the job's window.
 *
 * @param log NaN where there is none
 */
record BlindWell(
    String name, float[] log, float[] mean, float[] deviation, float[] p10, float[] p90) {
  /**
   * How predictions did over the logged samples.
   *
   * @param error the rms error of the mean
   * @param predicted the rms of the predicted deviation
   * @param coverage the share of samples whose level lies in P10-P90
   */
  record Score(long samples, double error, double predicted, double coverage) {}

  static BlindWell of(String name, float[] log, List<float[]> members) {
    return new BlindWell(
        name,
        log,
        field(members, Statistic.MEAN),
        field(members, Statistic.DEVIATION),
        field(members, Statistic.P10),
        field(members, Statistic.P90));
  }

  static Score score(List<BlindWell> wells, Levels levels) {
    Moments errors = new Moments();
    Moments predicted = new Moments();
    Moments inside = new Moments();
    for (BlindWell well : wells) {
      for (int i = 0; i < well.log.length; i++) {
        float value = well.log[i];
        if (!Float.isNaN(value)) {
          errors.add(well.mean[i] - value);
          predicted.add(well.deviation[i]);
          // A level stands for the half step on each side of it.
          inside.add(
              value >= well.p10[i] - levels.step() / 2 && value <= well.p90[i] + levels.step() / 2
                  ? 1
                  : 0);
        }
      }
    }
    return new Score(errors.count(), errors.rms(), predicted.rms(), inside.mean());
  }

  private static float[] field(List<float[]> members, Statistic statistic) {
    float[] field = new float[members.get(0).length];
    float[] values = new float[members.size()];
    for (int i = 0; i < field.length; i++) {
      for (int m = 0; m < values.length; m++) {
        values[m] = members.get(m)[i];
      }
      Arrays.sort(values);
      field[i] = (float) statistic.of(values);
    }
    return field;
  }
}
