package org.seisemble.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;

/**
 * An off-end land line with its moveout removed: a shot at every station, a gap of two stations,
 * folded layers with a fault, and statics spread evenly over 40 ms on each side of zero.
 *
 * @param noise the noise's power over the signal's, on one trace
 */
public record SyntheticLine(String name, int cmps, int channels, int samples, double noise)
    implements Synthetic {
  /** The size, fold and noise of Rothman's example. */
  static final SyntheticLine SEVERE = new SyntheticLine("statics-severe", 100, 12, 140, 3);

  static final SyntheticLine LONG = new SyntheticLine("statics-long", 1000, 48, 250, 4);
  static final SyntheticLine MILLION = new SyntheticLine("statics-million", 41_668, 48, 250, 4);

  static final double INTERVAL = 0.004;
  static final int SPACING = 25;

  private static final int GAP = 3;
  private static final int MARGIN = 50;

  /** One trace, with its shot and receiver station. */
  public record Trace(int shot, int receiver, int cmp, float[] samples) {
    public TraceHeader header() {
      return TraceHeader.blank()
          .with(HeaderField.TRID, 1)
          .with(HeaderField.FLDR, shot + 1)
          .with(HeaderField.CDP, cmp)
          .with(HeaderField.OFFSET, SPACING * (receiver - shot))
          .with(HeaderField.SX, SPACING * shot)
          .with(HeaderField.GX, SPACING * receiver);
    }
  }

  @Override
  public List<File> files(long seed) {
    Axis time = new Axis(0, INTERVAL, samples);
    Location.Content traces =
        out -> {
          out.write(SegyWriter.fileHeader(List.of("Seisemble: synthetic " + name), time, false));
          for (int shot = 0; shot < stations(); shot++) {
            for (Trace trace : shot(seed, shot)) {
              SegyWriter.writeTrace(out, trace.header(), time, trace.samples);
            }
          }
        };
    StringBuilder truth = new StringBuilder("kind,x,y,static_ms\n");
    for (String kind : List.of("shot", "receiver")) {
      IntStream.range(0, stations())
          .forEach(
              k ->
                  truth.append(
                      Wording.format(
                          "%s,%d,0,%.3f\n", kind, SPACING * k, 1000 * delay(seed, kind, k))));
    }
    return List.of(
        new File("traces.sgy", traces),
        File.ofText("truth.csv", truth.toString()),
        File.ofText(
            "job.conf",
            "method = statics\nmembers = "
                + (cmps > 100 ? 4 : 8)
                + "\ninput.traces = traces.sgy\nstatics.max-shift = 40 ms\n"));
  }

  public int stations() {
    return cmps / 2 + channels + GAP;
  }

  /** Returns the true static of a shot or a receiver, in seconds. */
  public static double delay(long seed, String kind, int station) {
    return 0.08 * new RandomStream(seed, station, kind).nextDouble() - 0.04;
  }

  int cmp(int shot, int receiver) {
    return shot + receiver - channels;
  }

  /** Returns those of a shot's receivers whose traces fall in the CMPs of full fold. */
  int[] receivers(int shot) {
    return IntStream.range(shot + GAP, shot + GAP + channels)
        .filter(receiver -> cmp(shot, receiver) >= 1 && cmp(shot, receiver) <= cmps)
        .toArray();
  }

  public List<Trace> shot(long seed, int shot) {
    Conditioner band =
        new Conditioner(
            new Conditioner.Settings(new double[] {3, 7, 50, 65}, 0, 0),
            new Axis(0, INTERVAL, samples + 2 * MARGIN));
    float[] earth = bandLimited(band, new RandomStream(seed, 0, "earth"));
    RandomStream random = new RandomStream(seed, shot, "noise");
    List<Trace> traces = new ArrayList<>();
    for (int receiver : receivers(shot)) {
      int cmp = cmp(shot, receiver);
      double structure = 0.012 * StrictMath.sin(cmp / 25.0) + (2 * cmp > cmps ? 0.02 : 0);
      double delay = structure + delay(seed, "shot", shot) + delay(seed, "receiver", receiver);
      float[] trace = Sinc.window(earth, MARGIN - delay / INTERVAL, samples);
      float[] added = bandLimited(band, random);
      for (int i = 0; i < samples; i++) {
        trace[i] += (float) (Math.sqrt(noise) * added[MARGIN + i]);
      }
      traces.add(new Trace(shot, receiver, cmp, trace));
    }
    return traces;
  }

  private float[] bandLimited(Conditioner band, RandomStream random) {
    float[] series =
        band.apply(
            Traces.narrow(
                DoubleStream.generate(random::nextGaussian)
                    .limit(samples + 2L * MARGIN)
                    .toArray()));
    return Traces.times(series, Math.sqrt(series.length / Traces.energy(series)));
  }
}
