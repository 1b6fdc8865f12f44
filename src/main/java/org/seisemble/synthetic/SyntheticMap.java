package org.seisemble.synthetic;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.MapField;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.grid.Units;
import org.seisemble.numeric.SpectralFilter;
import org.seisemble.numeric.Traces;

/** The depth of a dome with a ribbed top, picked along a few crossing lines. */
final class SyntheticMap implements Synthetic {
  private static final Axis X = new Axis(0, 25, 120);
  private static final Axis Y = new Axis(0, 25, 100);
  private static final int LINES = 22;

  @Override
  public String name() {
    return "fill-map";
  }

  @Override
  public List<File> files(long seed) {
    RandomStream random = new RandomStream(seed, 0, "map");
    var torus = new SpectralFilter.Size(200, 200);
    double[] rough =
        new SpectralFilter(
                torus,
                (x, y) ->
                    1e6
                        * StrictMath.pow(1 + 90 * (x + y) * (x + y) + 12 * (x - y) * (x - y), -2.2)
                        / 4)
            .apply(
                random.gaussians(torus.cells()),
                torus,
                new SpectralFilter.Size(X.count(), Y.count()),
                true);
    float[][] truth = Traces.columns(rough, Y.count());
    double[][] lines =
        IntStream.range(0, LINES)
            .mapToObj(
                k -> new double[] {Math.PI * random.nextDouble(), 120 * random.nextDouble() - 60})
            .toArray(double[][]::new);
    StringBuilder points = new StringBuilder("x,y,depth (m)\n");
    for (int i = 0; i < X.count(); i++) {
      for (int j = 0; j < Y.count(); j++) {
        double x = i - 60;
        double y = j - 50;
        truth[i][j] =
            (float)
                (Math.rint(10 * (truth[i][j] + 2100 - 90 * StrictMath.exp(-(x * x + y * y) / 1500)))
                    / 10);
        if (Arrays.stream(lines)
            .anyMatch(
                line ->
                    Math.abs(x * StrictMath.cos(line[0]) + y * StrictMath.sin(line[0]) - line[1])
                        < 0.4)) {
          points.append(Wording.format("%.0f,%.0f,%.1f\n", X.at(i), Y.at(j), truth[i][j]));
        }
      }
    }
    return List.of(
        File.ofText("points.csv", points.toString()),
        new File(
            "truth.asc",
            GridFormat.ESRI.content(
                new MapField("truth", Units.UNSTATED, MapLattice.northUp(X, Y), truth))),
        File.ofText(
            "job.conf",
            "method = fill\ninput.points = points.csv\nfill.grid { x0 = 0, dx = 25, nx = 120, y0 = 0, dy = 25, ny = 100 }\n"));
  }
}
