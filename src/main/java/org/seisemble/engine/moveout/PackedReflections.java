package org.seisemble.engine.moveout;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.seisemble.numeric.Traces;

/** One CMP's reflections as they are stored: each one's components in turn, as floats. */
public record PackedReflections(float[] values) {
  private static final int COMPONENTS = 10;

  public static PackedReflections of(List<EtaPool.Reflection> reflections) {
    DoubleBuffer out = DoubleBuffer.allocate(COMPONENTS * reflections.size());
    for (EtaPool.Reflection each : reflections) {
      FittedMoveout fitted = each.fitted();
      out.put(fitted.time()).put(fitted.velocity()).put(fitted.eta());
      out.put(fitted.information()).put(fitted.pull());
      out.put(fitted.logByEta()).put(fitted.timeByEta());
      out.put(each.bending()).put(each.overshoot()).put(each.rock());
    }
    return new PackedReflections(Traces.narrow(out.array()));
  }

  public List<EtaPool.Reflection> reflections() {
    List<EtaPool.Reflection> reflections = new ArrayList<>();
    for (FloatBuffer in = FloatBuffer.wrap(values); in.hasRemaining(); ) {
      var fitted =
          new FittedMoveout(in.get(), in.get(), in.get(), in.get(), in.get(), in.get(), in.get());
      reflections.add(new EtaPool.Reflection(fitted, in.get(), in.get(), in.get()));
    }
    return reflections;
  }
}
