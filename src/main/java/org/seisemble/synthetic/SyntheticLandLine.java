package org.seisemble.synthetic;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.io.Location;
import org.seisemble.io.segy.SegyWriter;

/**
 * Raw shots over folded layers, with moveout, statics of up to 16 ms at each station and noise, and
 * the jobs that take them to depths.
 */
final class SyntheticLandLine implements Synthetic {
  private static final Axis TIME = new Axis(0, SyntheticLine.INTERVAL, 400);
  private static final SyntheticLine SPREAD =
      new SyntheticLine("land-line", 100, 64, TIME.count(), 0);
  private static final double STATICS_SHARE = 0.4;
  private static final String SCAN = "method = velan\nvelan.velocity { min = 1400, max = 3500 }\n";

  @Override
  public String name() {
    return SPREAD.name();
  }

  @Override
  public List<File> files(long seed) {
    FoldedEarth earth = new FoldedEarth(SPREAD.cmps(), TIME, seed);
    Location.Content traces =
        out -> {
          RandomStream random = new RandomStream(seed, 0, "noise");
          out.write(SegyWriter.fileHeader(List.of("Seisemble: synthetic " + name()), TIME, false));
          for (int shot = 0; shot < SPREAD.stations(); shot++) {
            for (int receiver : SPREAD.receivers(shot)) {
              int cmp = SPREAD.cmp(shot, receiver);
              double delay =
                  STATICS_SHARE
                      * (SyntheticLine.delay(seed, "shot", shot)
                          + SyntheticLine.delay(seed, "receiver", receiver));
              float[] samples =
                  earth.trace(
                      cmp - 1,
                      SyntheticLine.SPACING * (receiver - shot),
                      delay,
                      () -> 0.3 * random.nextGaussian());
              SegyWriter.writeTrace(
                  out,
                  new SyntheticLine.Trace(shot, receiver, cmp, samples).header(),
                  TIME,
                  samples);
            }
          }
        };
    return Stream.concat(
            Stream.of(
                new File("traces.sgy", traces),
                File.ofText(
                    "job.conf",
                    SCAN
                        + "input.gathers = traces.sgy\nvelan { every = 20, supergather = 21, moveout = hyperbolic }\n"
                        + "traces.band-pass = [2, 5, 14, 22]\n"),
                File.ofText(
                    "statics.conf",
                    "method = statics\nmembers = 4\ninput { traces = traces.sgy, picks = first/picks.csv }\nstatics.max-shift = 24 ms\n"),
                File.ofText(
                    "velan.conf",
                    SCAN
                        + "input.gathers = statics/corrected.sgy\nvelan { every = 3, supergather = 3 }\n"),
                File.ofText(
                    "dix.conf",
                    "method = dix\ninput { picks = velan/picks.csv, horizons = tops.csv }\ndix { interval = 8 ms, coupling = lateral, shared-error = 0.007 }\n")),
            earth.truth().stream())
        .toList();
  }
}
