package org.seisemble.io.las;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFixture;

class LasWriterTest extends TextFixture {
  @Test
  void anyCurvesAreReadBackWithTheirNulls() {
    Random random = new Random(2);
    for (int trial = 0; trial < 20; trial++) {
      Axis depths =
          new Axis(random.nextInt(3000), 0.25 * (1 + random.nextInt(8)), 2 + random.nextInt(40));
      double scale = StrictMath.pow(10, random.nextInt(11) - 2);
      double[] values =
          random
              .doubles(depths.count())
              .map(v -> v < 0.2 ? Double.NaN : Math.rint(100 * v * scale) / 100)
              .toArray();
      Location file = file("");
      LasWriter.write(
          file,
          "Ångström: 15/9\n~A",
          new LasWriter.Heading("DEPT", "M", "Depth"),
          depths,
          List.of(new LasWriter.Log("P10", "KG/M2/S", "Low: one in ten", values)));
      LasFile read = LasFile.read(file);
      assertThat(read.wellName()).isEqualTo("Angstrom_ 15/9_~A");
      assertThat(read.warnings()).isEmpty();
      assertThat(read.index().values()).startsWith(depths.first()).endsWith(depths.last());
      assertThat(read.curves().get(0).unit()).isEqualTo("KG/M2/S");
      assertClose(read.curves().get(0).values(), values);
    }
  }
}
