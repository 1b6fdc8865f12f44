package org.seisemble.survey.picks;

import java.util.List;
import java.util.function.IntFunction;
import org.seisemble.core.Axis;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.numeric.Monotone;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Traces;

/** Rms velocities at any CMP and time, between some picked functions. */
public final class RmsField {
  private final List<VelocityFunction> functions;
  private final Scatter scatter;

  /** Takes one or more functions, in order of place. */
  public RmsField(List<VelocityFunction> functions) {
    this.functions = functions;
    scatter = Sites.of(functions).scatter();
  }

  /** Returns them interpolated in time along straight lines. */
  public float[] linear(int inline, int cdp, Axis time) {
    return scatter.at(inline, cdp).mix(k -> functions.get(k).sampled(time));
  }

  /** Returns their effective eta, interpolated in time along straight lines. */
  public float[] etas(int inline, int cdp, Axis time) {
    return scatter
        .at(inline, cdp)
        .mix(
            k ->
                Traces.narrow(
                    Traces.linear(functions.get(k).times(), functions.get(k).etas(), time)));
  }

  /** Returns them interpolated in time by monotone cubics. */
  public float[] monotone(int inline, int cdp, Axis time) {
    IntFunction<double[]> sampled =
        k -> Monotone.sample(functions.get(k).times(), functions.get(k).velocities(), time);
    return scatter.at(inline, cdp).mix(k -> Traces.narrow(sampled.apply(k)));
  }
}
