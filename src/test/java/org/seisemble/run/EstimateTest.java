package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.seisemble.spark.Cost;

class EstimateTest {
  private static final int CORES = 8;

  private static Estimate run(long tasks, double seconds) {
    return Estimate.of(new Cost(tasks, seconds, 1000, 0), CORES, 0, 100);
  }

  @Test
  void runsOfOneTaskTakeACoreEach() {
    Estimate sweep = Estimate.together(Collections.nCopies(2 * CORES, run(1, 100)), CORES);
    assertThat(sweep.cores()).isEqualTo(CORES);
    assertThat(sweep.workSeconds()).isCloseTo(200, within(0.1));
    assertThat(sweep.heldBytes()).isEqualTo(100 * CORES);
  }

  @Test
  void aSweepLastsAsLongAsItsLongestRun() {
    Estimate longest = run(1, 1000);
    assertThat(Estimate.together(List.of(run(50, 100), longest), CORES).seconds())
        .isEqualTo(longest.seconds());
  }
}
