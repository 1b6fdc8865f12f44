package org.seisemble.synthetic;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;

/**
 * Hyperbolic reflections from folded layers at 20 CMPs of fold 24, in white noise of 0.4 times
 * their peak.
 */
final class SyntheticGathers implements Synthetic {
  static final Axis TIME = new Axis(0, 0.004, 500);
  static final int CMPS = 20;
  private static final int FOLD = 24;

  @Override
  public String name() {
    return "velan-line";
  }

  @Override
  public List<File> files(long seed) {
    FoldedEarth earth = new FoldedEarth(CMPS, TIME, seed);
    File gathers =
        new File(
            "gathers.sgy",
            out -> {
              RandomStream random = new RandomStream(seed, 0, "noise");
              out.write(
                  SegyWriter.fileHeader(List.of("Seisemble: synthetic " + name()), TIME, false));
              for (int t = 0; t < CMPS * FOLD; t++) {
                int cmp = t / FOLD;
                int offset = 40 + 70 * (t % FOLD);
                SegyWriter.writeTrace(
                    out,
                    TraceHeader.blank()
                        .with(HeaderField.CDP, cmp + 1)
                        .with(HeaderField.OFFSET, offset),
                    TIME,
                    earth.trace(cmp, offset, 0, () -> 0.4 * random.nextGaussian()));
              }
            });
    return Stream.concat(
            Stream.of(
                gathers,
                File.ofText(
                    "job.conf",
                    "method = velan\ninput.gathers = gathers.sgy\nvelan.velocity { min = 1400, max = 4000 }\n")),
            earth.truth().stream())
        .toList();
  }
}
