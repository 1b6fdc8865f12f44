package org.seisemble.method.statics;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.prestack.Moveout;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.picks.RmsField;

/** Reads gathers and processes them, on one thread. */
final class Processor implements AutoCloseable {
  /** The samples at each end of a working trace that fade out. */
  private static final int TAPER = 4;

  private final Processing settings;
  private final Correction correction;
  private final Gathers gathers;
  private final Axis time;
  private final Conditioner conditioner;
  private final Fourier fourier;
  private final TraceReader reader;
  private final Optional<RmsField> velocities;

  /** The low-pass before a decimation. */
  private final float[] taps;

  Processor(Processing settings, Correction correction) {
    this.settings = settings;
    this.correction = correction;
    gathers = settings.gathers();
    time = gathers.source().time();
    conditioner = new Conditioner(settings.conditioning(), time);
    fourier = new Fourier(time.count());
    int reach = 6 * (settings.decimation() - 1) + (settings.decimation() > 1 ? 6 : 0);
    taps =
        Traces.narrow(
            IntStream.rangeClosed(-reach, reach)
                .mapToDouble(i -> Sinc.at(new double[] {1}, i, 1.0 / settings.decimation()))
                .toArray());
    velocities =
        settings.picks().isEmpty() ? Optional.empty() : Optional.of(new RmsField(settings.picks()));
    reader = gathers.source().file().reader();
  }

  /** Returns a CMP's traces at full length: corrected, filtered, gained and flattened. */
  float[][] flattened(int cmp) {
    float[][] traces = gathers.read(reader, cmp);
    Optional<Moveout> moveout =
        velocities.map(
            field ->
                new Moveout(
                    time,
                    field.linear(gathers.inlines()[cmp], gathers.cdps()[cmp], time),
                    settings.mostStretch()));
    for (int n = 0; n < traces.length; n++) {
      int t = gathers.starts()[cmp] + n;
      float[] corrected =
          correction.apply(
              traces[n],
              settings.spread().shot()[t],
              settings.spread().receiver()[t],
              time.step(),
              settings.phases(),
              fourier);
      float[] gained = conditioner.apply(corrected);
      traces[n] = moveout.map(nmo -> nmo.remove(gained, gathers.offsets()[t])).orElse(gained);
    }
    return traces;
  }

  float[][] working(int cmp) {
    return working(flattened(cmp));
  }

  /** Cuts flattened traces to the window, decimates, tapers and equalises them. */
  float[][] working(float[][] flattened) {
    return Arrays.stream(flattened).map(this::working).toArray(float[][]::new);
  }

  private float[] working(float[] trace) {
    int first = (int) Math.round(time.indexOf(gathers.window().first())) - taps.length / 2;
    float[] cut = new float[(gathers.window().count() - 1) / settings.decimation() + 1];
    for (int i = 0; i < cut.length; i++) {
      int at = first + i * settings.decimation();
      for (int k = Math.max(0, -at); k < Math.min(taps.length, trace.length - at); k++) {
        cut[i] += taps[k] * trace[at + k];
      }
      cut[i] *= Math.min(1, (Math.min(i, cut.length - 1 - i) + 1f) / TAPER);
    }
    double energy = Traces.energy(cut);
    long live = IntStream.range(0, cut.length).filter(i -> cut[i] != 0).count();
    return settings.equalize() && energy > 0 ? Traces.times(cut, Math.sqrt(live / energy)) : cut;
  }

  @Override
  public void close() {
    reader.close();
  }
}
