package org.seisemble.survey.marine;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.well.DepthLog;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.las.SonicLog;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;

/**
 * Layers of even thickness from a LAS well, under water. The sonic's mean keeps each layer's time.
 */
final class BlockedWell {
  private static final double WATER = 1500;
  private static final double SEABED = 1600;
  private static final int MOST_LAYERS = 5000;

  private BlockedWell() {}

  static Layers read(Job job, Location file, double causal, Notes notes) {
    LasFile las = LasFile.read(file);
    las.warnings().forEach(notes::warn);
    SonicLog sonic = SonicLog.of(las, Optional.empty(), Optional.empty());
    notes.say(file, sonic.notes());
    DepthLog log = new DepthLog(sonic.depth(), sonic.slowness(), sonic.density()).despiked();
    double seabed = job.get(MarineInput.WATER_DEPTH);
    double datum = job.get(MarineInput.DATUM);
    double thickness = job.get(MarineInput.THICKNESS);
    double base =
        IntStream.range(0, log.depth().length)
            .filter(i -> !Double.isNaN(log.slowness()[i]))
            .mapToDouble(i -> log.depth()[i] - datum)
            .max()
            .orElseThrow();
    if (!(seabed > 0 && base > seabed && (base - seabed) / thickness < MOST_LAYERS)) {
      throw job.fault(
          MarineInput.WATER_DEPTH,
          "the sonic ends at "
              + Wording.digits(base, 5)
              + " m, which gives no layers or over "
              + MOST_LAYERS,
          "Check this key, model.datum and model.thickness");
    }
    int count = (int) Math.ceil((base - seabed) / thickness) + 1;
    double[] top =
        IntStream.range(0, count)
            .mapToDouble(j -> j == 0 ? 0 : seabed + (j - 1) * thickness)
            .toArray();
    float[] slowness = means(log.depth(), log.slowness(), seabed + datum, thickness, count);
    float[] density = means(log.depth(), log.density(), seabed + datum, thickness, count);
    slowness[0] = (float) (1 / SEABED);
    double[] vp = Arrays.stream(Traces.widen(Traces.bridged(slowness))).map(s -> 1 / s).toArray();
    vp[0] = WATER;
    notes.say(
        "Above the sonic, vp rises from 1600 m/s. Vs follows Castagna's mudrock line, missing density Gardner's rule, and there is no loss.");
    return new Layers(
        top,
        vp,
        IntStream.range(0, count)
            .mapToDouble(
                j ->
                    j == 0
                        ? 0
                        : Math.max(0.1 * vp[j], Math.min(0.65 * vp[j], (vp[j] - 1360) / 1.16)))
            .toArray(),
        IntStream.range(0, count)
            .mapToDouble(
                j ->
                    j == 0
                        ? 1000
                        : Float.isNaN(density[j]) ? 310 * Math.sqrt(Math.sqrt(vp[j])) : density[j])
            .toArray(),
        new double[count],
        new double[count],
        causal);
  }

  private static float[] means(
      double[] depth, double[] values, double first, double thickness, int count) {
    double[] sums = new double[count];
    int[] known = new int[count];
    for (int i = 0; i < depth.length; i++) {
      int layer = (int) Math.floor((depth[i] - first) / thickness) + 1;
      if (layer >= 1 && layer < count && !Double.isNaN(values[i])) {
        sums[layer] += values[i];
        known[layer]++;
      }
    }
    return Traces.narrow(IntStream.range(0, count).mapToDouble(j -> sums[j] / known[j]).toArray());
  }
}
