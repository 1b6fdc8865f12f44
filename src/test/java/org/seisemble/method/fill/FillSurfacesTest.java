package org.seisemble.method.fill;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.cli.Exit;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Affine;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.MapField;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.grid.Points;
import org.seisemble.io.grid.SurfaceFile;
import org.seisemble.io.grid.Units;
import org.seisemble.io.table.Table;

/** A horizon on a rotated survey, which a fault throws by 80 ms. */
class FillSurfacesTest {
  private static final int SIDE = 24;
  private static final MapLattice BINS =
      new MapLattice(
          new Axis(100, 2, SIDE),
          new Axis(500, 1, SIDE),
          true,
          new Affine(5e5, 10, -15, 6e6, 7.5, 20));
  private static final double FAULT = BINS.east(12, 12) + 1;

  /** The column and the row of a node with no datum. */
  private static final int GAP = 4;

  @TempDir Path folder;

  private static double time(double x, double y) {
    return 1500 + 10 * Math.sin(x / 150) + 8 * Math.cos(y / 120) + (x > FAULT ? 80 : 0);
  }

  private void job(GridFormat format, String key) throws IOException {
    Random random = new Random(5);
    float[][] values = new float[SIDE][SIDE];
    for (int n = 0; n < BINS.size(); n++) {
      int i = n / SIDE;
      int j = n % SIDE;
      values[i][j] =
          random.nextInt(3) == 0 ? (float) time(BINS.east(i, j), BINS.north(i, j)) : Float.NaN;
    }
    values[GAP][GAP] = Float.NaN;
    Location.of(folder.resolve("top"))
        .write(format.content(new MapField("Top", Units.UNSTATED, BINS, values)));
    Files.writeString(
        folder.resolve("faults"), FAULT + " 5e6 0\n" + FAULT + " 7e6 0\n999 999 999\n");
    Files.writeString(
        folder.resolve("job.conf"),
        "method = fill, members = 4, input.faults = faults, input." + key + " = top");
  }

  private SurfaceFile result(String name) {
    return SurfaceFile.read(Location.of(folder.resolve("out/" + name)), "a surface");
  }

  private static void assertKeepsTheThrow(Grid mean) {
    assertThat(mean.lattice().size()).isEqualTo(BINS.size());
    DoubleBinaryOperator filled = mean.nearest();
    for (int n = 0; n < BINS.size(); n++) {
      double x = BINS.east(n / SIDE, n % SIDE);
      double y = BINS.north(n / SIDE, n % SIDE);
      assertThat(filled.applyAsDouble(x, y)).isCloseTo(time(x, y), within(4.0));
    }
  }

  @Test
  void aRotatedGridKeepsItsThrowAndItsFormat() throws IOException {
    job(GridFormat.IRAP, "grid");
    Exit.ofJob(folder, "out", "fill.format=zmap").refused("not rotated", "irap");
    Exit.ofJob(folder, "out", "fill.model=pef").refused("input.faults", "sgs");
    Exit.ofJob(folder, "out").succeeded();
    assertKeepsTheThrow(result("mean.irap").grid().orElseThrow());
  }

  @Test
  void pointsAreFilledOnTheRotatedGridThatTheJobGives() throws IOException {
    job(GridFormat.IRAP_POINTS, "points");
    String rotation = "fill.grid.rotation=" + BINS.map().degrees();
    Exit.ofJob(folder, "out", rotation, "fill.grid.x0=0").refused("both");
    Exit.ofJob(folder, "out", rotation, "fill.grid.dx=25", "fill.format=irap").succeeded();
    assertKeepsTheThrow(result("mean.irap").grid().orElseThrow());
  }

  @Test
  void inlinesAreFilledAndAPolygonWithNoDataStaysAHole() throws IOException {
    job(GridFormat.CHARISMA, "points");
    double x = BINS.east(GAP, GAP);
    double y = BINS.north(GAP, GAP);
    Files.writeString(
        folder.resolve("faults"),
        Files.readString(folder.resolve("faults"))
            + Wording.format(
                "%1$s %3$s 0\n%2$s %3$s 0\n%2$s %4$s 0\n%1$s %4$s 0\n%1$s %3$s 0\n999 999 999\n",
                x - 5, x + 5, y - 5, y + 5));
    Exit.ofJob(folder, "out").succeeded();
    Points mean = Points.of(result("mean.charisma"), Points.Choice.NONE);
    assertThat(mean.values()).hasSize(BINS.size() - 1);
    for (int k = 0; k < mean.values().length; k++) {
      double east = BINS.map().x(mean.x()[k], mean.y()[k]);
      double north = BINS.map().y(mean.x()[k], mean.y()[k]);
      assertThat(mean.values()[k]).isCloseTo(time(east, north), within(4.0));
    }
    assertThat(Table.read(Location.of(folder.resolve("out/grid.csv"))).columnNames())
        .startsWith("inline", "crossline", "x", "y", "mean");
  }
}
