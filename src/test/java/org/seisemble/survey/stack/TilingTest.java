package org.seisemble.survey.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilingTest {
  @ParameterizedTest
  @CsvSource({"1, 32", "32, 32", "33, 32", "1000, 64", "1001, 1000"})
  void everyTraceIsKeptOnceByAPanelWithinTheLimit(int traces, int most) {
    List<Tile> places = new Tiling(List.of(line(0, 1, traces)), List.of()).panels(most);
    assertThat(
            places.stream()
                .flatMapToInt(p -> IntStream.range(p.kept().from(), p.kept().to()))
                .toArray())
        .isEqualTo(IntStream.range(0, traces).toArray());
    assertThat(places)
        .allSatisfy(
            place -> {
              assertThat(place.kept().size()).isBetween(1, most);
              assertThat(place.window().from()).isBetween(0, place.kept().from());
              assertThat(place.window().to()).isBetween(place.kept().to(), traces);
            });
  }

  @Test
  void freePanelsHaveAHaloAndThoseBetweenHaveFixedEdges() {
    List<Tile> places = new Tiling(List.of(line(0, 1, 400)), List.of()).panels(100);
    assertThat(places).extracting(Tile::edges).containsExactly(0, 4, 0, 4);
    assertThat(places)
        .extracting(Tile::window)
        .containsExactly(
            new Panel(0, 0, 148),
            new Panel(0, 96, 204),
            new Panel(0, 152, 348),
            new Panel(0, 296, 400));
  }

  @Test
  void aPanelHearsFromTheNearestWellOnEachSide() {
    Tiling tiling =
        new Tiling(
            List.of(line(0, 1, 400)), List.of(well(0, 5), well(0, 50), well(0, 300), well(0, 390)));
    assertThat(tiling.panels(100).get(1).routes())
        .containsExactly(new Tile.Route(1, 96, 0, -46, 0), new Tile.Route(2, 203, 107, 97, 0));
  }

  @Test
  void aBlindTestReachesTheNextWellsAndNeverHearsFromItsOwn() {
    List<Tile> tests =
        new Tiling(List.of(line(0, 1, 400)), List.of(well(0, 0), well(0, 50), well(0, 300)))
            .blindTests();
    assertThat(tests)
        .extracting(Tile::window)
        .containsExactly(new Panel(0, 0, 51), new Panel(0, 0, 151), new Panel(0, 200, 400));
    assertThat(tests.stream().map(test -> test.routes().stream().map(Tile.Route::well).toList()))
        .containsExactly(List.of(), List.of(2), List.of(1));
  }

  @Test
  void aWellReachesAShortInlineAtItsNearestTrace() {
    Tiling tiling =
        new Tiling(List.of(line(1, 11, 30), line(2, 1, 40), line(3, 1, 40)), List.of(well(2, 3)));
    assertThat(tiling.panels(32))
        .extracting(Tile::routes)
        .containsExactly(
            List.of(new Tile.Route(0, 0, 0, -7, 2)),
            List.of(new Tile.Route(0, 1, 3, 0, 1)),
            List.of());
    assertThat(tiling.blindTests().get(0).routes()).isEmpty();
  }

  @Test
  void aGapAfterALinesFirstTraceDoesNotChangeItsGrid() {
    assertThat(new Line(1, new int[4], new int[] {100, 106, 108, 110}).origin()).isEqualTo(50);
    assertThat(new Line(1, new int[3], new int[] {110, 104, 102}).origin()).isEqualTo(-55);
  }

  private static Line line(int inline, int first, int traces) {
    return new Line(
        inline,
        IntStream.range(0, traces).toArray(),
        IntStream.range(first, first + traces).toArray());
  }

  private static PlacedWell well(int line, int trace) {
    return PlacedWell.vertical("W", line, trace, new float[0]);
  }
}
