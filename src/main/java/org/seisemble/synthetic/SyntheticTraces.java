package org.seisemble.synthetic;

import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;

/**
 * Events of two crossing dips, with every second trace dead. Both are aliased above 25 Hz on the
 * live traces.
 */
final class SyntheticTraces implements Synthetic {
  private static final Axis TIME = new Axis(0, 0.004, 200);
  private static final int TRACES = 49;

  /** Each event's sample on the first trace, and its dip in samples a trace. */
  private static final double[][] EVENTS = {{20, 2.5}, {60, 2.5}, {145, -2.5}, {180, -2.5}};

  @Override
  public String name() {
    return "fill-traces";
  }

  @Override
  public List<File> files(long seed) {
    RandomStream random = new RandomStream(seed, 0, "noise");
    float[][] traces = new float[TRACES][TIME.count()];
    for (int j = 0; j < TRACES; j++) {
      for (int i = 0; i < TIME.count(); i++) {
        double sum = 0.005 * random.nextGaussian();
        for (double[] event : EVENTS) {
          double phase = Math.PI * 25 * TIME.step() * (i - event[0] - event[1] * j);
          sum += (1 - 2 * phase * phase) * StrictMath.exp(-phase * phase);
        }
        traces[j][i] = (float) sum;
      }
    }
    return List.of(
        section("section.sgy", traces, 2),
        section("truth.sgy", traces, 1),
        File.ofText("job.conf", "method = fill\ninput.section = section.sgy\n"));
  }

  private static File section(String name, float[][] traces, int every) {
    return new File(
        name,
        out -> {
          out.write(SegyWriter.fileHeader(List.of("Seisemble: two crossing dips"), TIME, false));
          for (int j = 0; j < TRACES; j++) {
            boolean live = j % every == 0;
            SegyWriter.writeTrace(
                out,
                TraceHeader.blank()
                    .with(HeaderField.TRACL, j + 1)
                    .with(HeaderField.CDP, j + 1)
                    .with(HeaderField.TRID, live ? 1 : 2),
                TIME,
                live ? traces[j] : new float[TIME.count()]);
          }
        });
  }
}
