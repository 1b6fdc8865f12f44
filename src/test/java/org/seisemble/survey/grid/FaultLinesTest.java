package org.seisemble.survey.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.engine.fill.solve.KnownCells;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.grid.Polygons;

class FaultLinesTest {
  private static final int SIDE = 20;

  private static FaultLines fault(double[] x, double[] y) {
    return new FaultLines(
        new Polygons(List.of(new Polygons.Line(x, y)), false, List.of()),
        MapLattice.northUp(new Axis(0, 1, SIDE), new Axis(0, 1, SIDE)));
  }

  private static int[] cutOff(FaultLines faults, IntPredicate known) {
    double[] field =
        IntStream.range(0, SIDE * SIDE).mapToDouble(n -> known.test(n) ? 1 : Double.NaN).toArray();
    return KnownCells.of(SIDE, field, 1, false).withBarriers(faults.barriers()).cutOff();
  }

  @Test
  void aRandomTriangleCutsOffExactlyTheNodesInsideItAndHidesThePointsAcrossIt() {
    Random random = new Random(3);
    for (int round = 0; round < 200; round++) {
      double[] x = random.doubles(4, -10, 30).toArray();
      double[] y = random.doubles(4, -10, 30).toArray();
      x[3] = x[0];
      y[3] = y[0];
      Path2D triangle = new Path2D.Double();
      triangle.moveTo(x[0], y[0]);
      IntStream.of(1, 2).forEach(k -> triangle.lineTo(x[k], y[k]));
      IntPredicate inside = n -> triangle.contains(Math.floorDiv(n, SIDE), n % SIDE);
      int[] cells = IntStream.range(0, SIDE * SIDE).toArray();
      assertThat(cutOff(fault(x, y), inside.negate()))
          .isEqualTo(Arrays.stream(cells).filter(inside).toArray());

      double[] u = new double[cells.length];
      double[] v = new double[cells.length];
      Arrays.setAll(u, n -> Math.floorDiv(n, SIDE) + random.nextDouble() - 0.5);
      Arrays.setAll(v, n -> n % SIDE + random.nextDouble() - 0.5);
      var hidden = fault(x, y).hidden(cells, u, v);
      assertThat(Arrays.stream(cells).filter(n -> inside.test(n) != triangle.contains(u[n], v[n])))
          .allMatch(hidden::get);
    }
  }

  @Test
  void aFaultThroughNodesFromEdgeToEdgeLeavesNoLeak() {
    assertThat(cutOff(fault(new double[] {9, 9}, new double[] {0, 19}), n -> n == 0)).hasSize(200);
    assertThat(cutOff(fault(new double[] {0, 7, 19}, new double[] {0, 7, 19}), n -> n == 1))
        .hasSize(190);
    assertThat(cutOff(fault(new double[] {9, 9}, new double[] {0, 17}), n -> n == 0)).isEmpty();
  }
}
