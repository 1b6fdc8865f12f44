package org.seisemble.engine.velan.scan;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** One CMP's events as they are stored: each event's components in turn, as floats. */
public record PackedEvents(float[] values) {
  private static final int COMPONENTS = 7;

  public static PackedEvents of(List<Picker.Event> events) {
    FloatBuffer out = FloatBuffer.allocate(COMPONENTS * events.size());
    for (Picker.Event event : events) {
      out.put((float) event.time()).put((float) event.velocity()).put((float) event.weight());
      out.put((float) event.semblance()).put(event.fold());
      out.put(event.clear() ? 1 : 0).put(event.edge() ? 1 : 0);
    }
    return new PackedEvents(out.array());
  }

  /** Returns them rounded as a picks file has them, so that both invert alike. */
  public List<Picker.Event> events() {
    List<Picker.Event> events = new ArrayList<>();
    for (FloatBuffer in = FloatBuffer.wrap(values); in.hasRemaining(); ) {
      double time = Math.rint(1e4 * in.get()) / 1e4;
      double velocity = Math.rint(10.0 * in.get()) / 10;
      double weight = Math.rint(1e3 * in.get()) / 1e3;
      events.add(
          new Picker.Event(
              time, velocity, weight, in.get(), (int) in.get(), in.get() > 0, in.get() > 0));
    }
    return events;
  }
}
