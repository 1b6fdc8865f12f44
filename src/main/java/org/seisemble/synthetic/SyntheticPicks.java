package org.seisemble.synthetic;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.core.text.Wording;

/** Rms picks with an error of 1% on folded layers, at every third of 100 CMPs. */
final class SyntheticPicks implements Synthetic {
  static final Axis TIME = new Axis(0, 0.008, 301);
  static final int CMPS = 100;

  @Override
  public String name() {
    return "dix-line";
  }

  @Override
  public List<File> files(long seed) {
    FoldedEarth earth = new FoldedEarth(CMPS, TIME, seed);
    RandomStream random = new RandomStream(seed, 0, "picks");
    StringBuilder picks = new StringBuilder("cdp,time_ms,velocity\n");
    for (int c = 0; c < CMPS; c += 3) {
      for (int i = 5 + random.nextInt(15), last = TIME.count() - 1;
          i <= last;
          i = i == last ? last + 1 : Math.min(last, i + 10 + random.nextInt(15))) {
        picks.append(
            Wording.format(
                "%d,%.0f,%.1f\n",
                c + 1,
                1000 * TIME.at(i),
                earth.rms(c, TIME.at(i)) * (1 + 0.01 * random.nextGaussian())));
      }
    }
    return Stream.concat(
            Stream.of(
                File.ofText("picks.csv", picks.toString()),
                File.ofText(
                    "job.conf",
                    "method = dix\ninput { picks = picks.csv, horizons = tops.csv }\ndix.interval = 8 ms\n")),
            earth.truth().stream())
        .toList();
  }
}
