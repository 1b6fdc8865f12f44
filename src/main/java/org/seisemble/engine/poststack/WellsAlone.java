package org.seisemble.engine.poststack;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The plain answer at a blind well, which needs no seismic data. */
public final class WellsAlone {
  private WellsAlone() {}

  /**
   * Returns the other logs at equal times, weighted by the inverse square of their distances. Where
   * none has a value it is their straight trend, or with no other log the well's own.
   */
  public static float[] at(float[] own, List<float[]> others, double[] distances) {
    SimpleRegression line = trend(others.isEmpty() ? List.of(own) : others);
    float[] plain = new float[own.length];
    for (int i = 0; i < plain.length; i++) {
      double sum = 0;
      double weights = 0;
      for (int w = 0; w < others.size(); w++) {
        if (!Float.isNaN(others.get(w)[i])) {
          double weight = 1 / Math.max(1, distances[w] * distances[w]);
          sum += weight * others.get(w)[i];
          weights += weight;
        }
      }
      plain[i] = (float) (weights > 0 ? sum / weights : StrictMath.exp(line.predict(i)));
    }
    return plain;
  }

  /** Returns the straight line through the logs' logarithms, against the sample's index. */
  static SimpleRegression trend(List<float[]> logs) {
    SimpleRegression line = new SimpleRegression();
    for (float[] log : logs) {
      for (int i = 0; i < log.length; i++) {
        if (!Float.isNaN(log[i])) {
          // Two points a sample apart keep the line through a single value level.
          line.addData(i - 1e-3, StrictMath.log(log[i]));
          line.addData(i + 1e-3, StrictMath.log(log[i]));
        }
      }
    }
    return line;
  }
}
