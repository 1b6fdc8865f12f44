package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighboursTest {
  @Test
  void theNearestEarlierPointsAreThoseThatSortingFinds() {
    double[] x = Operators.noise(400, 1);
    double[] y = Operators.noise(400, 2);
    Neighbours search = new Neighbours(x, y);
    for (int before = 0; before < 400; before += 3) {
      double east = x[before];
      double north = y[before];
      assertThat(search.nearest(east, north, before, 7))
          .isEqualTo(
              IntStream.range(0, before)
                  .boxed()
                  .sorted(Comparator.comparingDouble(k -> Math.hypot(x[k] - east, y[k] - north)))
                  .limit(7)
                  .mapToInt(k -> k)
                  .toArray());
    }
  }
}
