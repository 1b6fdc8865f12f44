package org.seisemble.engine.velan.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Kernels;
import org.seisemble.numeric.Traces;

class SemblanceScannerTest {
  private static final Hyperbolas GATHER = Hyperbolas.of(37, 0.05, 1, new double[] {1, 2000, 1});

  private static SemblanceScanner scanner(SemblanceKernel kernel) {
    return new SemblanceScanner(
        GATHER.traces(), GATHER.offsets(), Hyperbolas.TIME, 0.024, 0.5, kernel);
  }

  @Test
  void bothKernelsGiveTheSameBits() {
    SemblanceKernel chosen = Kernels.choose(SemblanceKernel.class, ScalarSemblanceKernel::new);
    assertThat(chosen).isNotInstanceOf(ScalarSemblanceKernel.class);
    Axis logs = Panel.logs(1400, 4000, 0.02);
    assertThat(Panel.of(scanner(chosen), Hyperbolas.TIME, logs).semblance())
        .isDeepEqualTo(
            Panel.of(scanner(new ScalarSemblanceKernel()), Hyperbolas.TIME, logs).semblance());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1900, 1970, 2000, 2050, 3000})
  void semblanceMatchesItsDefinition(double velocity) {
    assertThat((double) scanner(new ScalarSemblanceKernel()).semblance(1, velocity))
        .isCloseTo(PlainSemblance.at(GATHER, 1, velocity, 8), within(0.02));
  }

  @Test
  void theMuteLeavesOutFarTracesAtEarlyTimes() {
    SemblanceScanner scanner = scanner(new ScalarSemblanceKernel());
    scanner.semblance(0.2, 2000);
    // The stretch reaches a half at 447 m.
    assertThat(scanner.fold()).isEqualTo(9);
  }

  @Test
  void aGuideKeepsThePicksOffAStrongerMultiple() {
    Hyperbolas gather =
        Hyperbolas.of(
            40,
            0.1,
            2,
            new double[] {0.6, 1500, 1},
            new double[] {1.2, 1500, -1},
            new double[] {1.22, 2200, 0.5},
            new double[] {1.8, 1500, 1},
            new double[] {1.83, 2600, 0.5});
    SemblanceScanner scanner =
        new SemblanceScanner(gather.traces(), gather.offsets(), Hyperbolas.TIME, 0.04, 0.5);
    Panel panel = Panel.of(scanner, Hyperbolas.TIME, Panel.logs(1400, 4000, 0.005));
    float[] guide =
        Traces.narrow(
            Traces.linear(
                new double[] {0.6, 1.2, 1.8}, new double[] {1500, 2100, 2700}, panel.times()));
    Function<float[], double[]> picks =
        along ->
            new Picker(0.08, 0.1)
                .pick(scanner, panel, along).stream().mapToDouble(Picker.Event::velocity).toArray();
    assertThat(picks.apply(guide)).containsExactly(new double[] {1500, 2200, 2600}, within(22.0));
    assertThat(picks.apply(new float[0]))
        .containsExactly(new double[] {1500, 1500, 1500}, within(15.0));
  }
}
