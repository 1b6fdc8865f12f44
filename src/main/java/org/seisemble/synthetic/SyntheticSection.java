package org.seisemble.synthetic;

import java.util.List;
import java.util.function.Supplier;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.numeric.Traces;

/**
 * A section made from a known model, with white noise that is a tenth of each noisy trace's power.
 * Its level is set trace by trace, so that the true model's misfit is exactly 0.316.
 *
 * @param earth makes the velocities, as [trace][sample]
 * @param wells the CDPs, counted from 1, at which the model is given
 * @param settings the job's lines for the method
 */
record SyntheticSection(
    String name, Supplier<float[][]> earth, Wavelet wavelet, List<Integer> wells, String settings)
    implements Synthetic {
  static final double INTERVAL = 0.004;
  private static final double MISFIT = 0.316;

  @Override
  public List<File> files(long seed) {
    float[][] truth = earth.get();
    return List.of(
        segy("section.sgy", data(truth, seed)),
        segy("truth.sgy", truth),
        File.ofText("wavelet.csv", waveletTable()),
        File.ofText("wells.csv", wellTable(truth)),
        File.ofText(
            "job.conf",
            """
            method = gibbs
            input { section = section.sgy, wavelet = wavelet.csv, wells = wells.csv }
            """
                + settings));
  }

  float[][] data(float[][] truth, long seed) {
    RandomStream random = new RandomStream(seed, 0, "synthetic noise");
    float[][] data = new float[truth.length][];
    for (int j = 0; j < data.length; j++) {
      data[j] = ZeroOffset.trace(truth[j], wavelet);
      float[] noise = new float[data[j].length];
      for (int i = 0; i < noise.length; i++) {
        noise[i] = (float) random.nextGaussian();
      }
      // The root of |a n|^2 = MISFIT^2 |s + a n|^2.
      double cross = Traces.dot(Traces.widen(data[j]), Traces.widen(noise));
      double excess = Traces.energy(noise) * (1 / (MISFIT * MISFIT) - 1);
      double level = (cross + Math.sqrt(cross * cross + excess * Traces.energy(data[j]))) / excess;
      for (int i = 0; i < noise.length; i++) {
        data[j][i] += (float) (level * noise[i]);
      }
    }
    return data;
  }

  private String waveletTable() {
    StringBuilder table = new StringBuilder("time_ms,amplitude\n");
    for (int i = 0; i < wavelet.samples().length; i++) {
      table.append(row(i - wavelet.zero(), wavelet.samples()[i]));
    }
    return table.toString();
  }

  private String wellTable(float[][] truth) {
    StringBuilder table = new StringBuilder("cdp,time_ms,velocity\n");
    for (int cdp : wells) {
      for (int i = 0; i < truth[0].length; i++) {
        table.append(cdp).append(',').append(row(i, truth[cdp - 1][i]));
      }
    }
    return table.toString();
  }

  private static String row(int sample, double value) {
    return Math.round(1000 * INTERVAL * sample) + "," + Wording.digits(value, 7) + "\n";
  }

  private File segy(String file, float[][] traces) {
    Axis time = new Axis(0, INTERVAL, traces[0].length);
    return new File(
        file,
        out -> {
          out.write(SegyWriter.fileHeader(List.of("Seisemble: synthetic " + name), time, false));
          for (int j = 0; j < traces.length; j++) {
            TraceHeader header = TraceHeader.blank().with(HeaderField.CDP, j + 1);
            SegyWriter.writeTrace(out, header.with(HeaderField.TRID, 1), time, traces[j]);
          }
        });
  }
}
