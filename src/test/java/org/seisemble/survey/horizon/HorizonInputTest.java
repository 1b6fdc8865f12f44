package org.seisemble.survey.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Affine;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.MapField;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.grid.SurfaceSamples;
import org.seisemble.io.grid.Units;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.text.TextFixture;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;
import org.seisemble.survey.picks.Sites;

class HorizonInputTest extends TextFixture {
  private static final HorizonInput.Survey SURVEY =
      new HorizonInput.Survey(
          SurfaceSamples.MAP, new Sites(new int[] {1, 1, 2, 2}, new int[] {11, 12, 11, 12}));

  private Job job(String horizons) {
    Location file = Location.of(folder.resolve("job.conf"));
    file.write(out -> out.write(("input.horizons = " + horizons).getBytes(StandardCharsets.UTF_8)));
    Job job = Job.read(file, List.of());
    job.allow(List.of(HorizonInput.HORIZONS));
    return job;
  }

  private List<Horizon> read(Location file) {
    return HorizonInput.read(job(file.fileName()), SURVEY, new Notes());
  }

  private static void assertUsual(List<Horizon> horizons) {
    assertThat(horizons).hasSize(1);
    assertThat(horizons.get(0).inlines()).containsExactly(1, 1, 2, 2);
    assertThat(horizons.get(0).cdps()).containsExactly(11, 12, 11, 12);
    assertThat(horizons.get(0).times())
        .containsExactly(new double[] {0.41, 0.42, 0.43, 0.44}, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("org.seisemble.io.grid.SurfaceSamples#horizons")
  void everyExportGivesTheSameHorizon(String text) {
    assertUsual(read(file(text)));
    assertUsual(HorizonInput.interfaces(file(text), () -> Optional.of(SURVEY), new Notes()));
  }

  @ParameterizedTest
  @CsvSource({"IRAP_BINARY, 70, 1", "IRAP, 200, -1", "SURFER_7, 0, 1", "CPS3, 0, -1"})
  void aCoarseGridIsInterpolatedAtTheCmps(GridFormat format, double degrees, int sign) {
    var lattice =
        new MapLattice(
            new Axis(499_700, 200, 4),
            new Axis(5_999_800, 150, 4),
            false,
            Affine.turning(degrees, 500_000, 6_000_000));
    float[][] values = new float[4][4];
    for (int n = 0; n < 16; n++) {
      var place = SurfaceSamples.MAP.place(lattice.east(n / 4, n % 4), lattice.north(n / 4, n % 4));
      values[n / 4][n % 4] = (float) (sign * (280 + 20 * place.inline() + 10 * place.position()));
    }
    Location file = file("");
    file.write(format.content(new MapField("", Units.UNSTATED, lattice, values)));
    // A binary header holds the origin to half a metre.
    assertThat(read(file).get(0).times())
        .containsExactly(
            new double[] {0.41, 0.42, 0.43, 0.44},
            within(format == GridFormat.IRAP_BINARY ? 3e-4 : 1e-6));
  }

  @Test
  void aFileNamesItsHorizonsUnlessTheJobNamesItsOnlyOne() {
    assertThat(read(file(SurfaceSamples.iesx("Top A", "ms") + SurfaceSamples.iesx("Base", "ms"))))
        .extracting(Horizon::name)
        .containsExactly("Top A", "Base");
    file(SurfaceSamples.iesx("Top A", "ms"));
    assertThat(HorizonInput.read(job("[{ file = input.txt, name = Mine }]"), SURVEY, new Notes()))
        .extracting(Horizon::name)
        .containsExactly("Mine");
  }

  private List<Horizon> unmapped(Location file) {
    return HorizonInput.read(job(file.fileName()), Optional::empty, new Notes());
  }

  @Test
  void withNoMapOnlyNumbersPlaceAHorizon() {
    assertUsual(unmapped(file(SurfaceSamples.iesx("Top", "ms"))));
    assertRefused(
        this::unmapped, "500000 6000000 410\n500020 6000015 420\n", "x and y", "input.stack");
  }

  @Test
  void whatIsNoHorizonInTimeIsRefused() {
    String grid = "DSAA\n2 2\n0 10\n0 10\n1 4\n";
    assertRefused(this::read, SurfaceSamples.iesx("Top", "m"), "in depth", "two-way time");
    assertRefused(this::read, grid + "400 410 420 430\n", "no value at any CMP", "x = 500000");
    assertRefused(this::read, grid + "400 410 420 -999\n", "one sign", "null");
    assertRefused(this::read, "~Version\nVERS. 2.0:\n", "LAS well log, not a horizon");
    assertRefused(this::read, "INLINE- 1 2 5.5 6.5 700.5 F 1\n", "fault sticks");
  }
}
