package org.seisemble.engine.velan;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.engine.velan.scan.Picker;
import org.seisemble.engine.velan.scan.SemblanceScanner;
import org.seisemble.numeric.Traces;

/** Picks rms velocities on a CMP gather, along the best path through its semblance. */
public final class VelocityAnalysis {
  /** A pick, with a weight from 0 to 1. */
  public record Pick(double time, double velocity, double weight) {}

  private final Axis logs;

  /** Scans from one velocity to another, in steps of 0.5%. */
  public VelocityAnalysis(double min, double max) {
    if (!(min > 0 && max > 1.02 * min)) {
      throw new IllegalArgumentException(
          "give a least velocity above zero, and a greatest one above it");
    }
    logs = Panel.logs(min, max, 0.005);
  }

  /** Returns the picks above the noise. The gather is [trace][sample], with its moveout. */
  public List<Pick> pick(float[][] gather, float[] offsets, Axis time) {
    if (gather.length != offsets.length
        || Arrays.stream(gather).anyMatch(trace -> trace.length != time.count())) {
      throw new IllegalArgumentException(
          "give an offset for each trace, and a time for each sample");
    }
    SemblanceScanner scanner =
        new SemblanceScanner(gather, offsets, time, Traces.period(gather) * time.step(), 0.5);
    return new Picker(0.08, 0)
        .pick(scanner, Panel.of(scanner, time, logs), new float[0]).stream()
            .filter(Picker.Event::clear)
            .map(event -> new Pick(event.time(), event.velocity(), event.weight()))
            .toList();
  }
}
