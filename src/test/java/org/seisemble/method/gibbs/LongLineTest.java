package org.seisemble.method.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.Field;
import org.seisemble.Place;
import org.seisemble.Results;
import org.seisemble.stats.Moments;

class LongLineTest {
  private static final int TRACES = 240;
  private static final int PANEL = 40;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"blocky, 0", "smooth, 0", "blocky, 100 ms", "smooth, 100 ms"})
  void theStepAcrossAJoinIsLikeTheStepElsewhere(String prior, String start) {
    Earth earth = new Earth(prior.equals("blocky") ? 9 : 1, 0.08, 0);
    Results results =
        Survey.of(folder, earth, Place.line(TRACES), Place.cdp(20), Place.cdp(215))
            .run(
                "out",
                "gibbs.block.panel=" + PANEL,
                "gibbs.block.prior=" + prior,
                "window.start=" + start,
                "keep-members=true");
    List<Field> members = IntStream.range(0, 4).mapToObj(results::member).toList();
    assertThat(joinsOverTheRest(members)).isBetween(0.6, 1.35);
    assertThat(joinsOverTheRest(List.of(results.field("mean")))).isBetween(0.6, 1.35);
    assertThat(results.text("/verdict")).contains("fit the data").doesNotContain("do not fit");
  }

  @Test
  void aWellGuidesPanelsThatItIsNotIn() {
    Place far = Place.cdp(165);
    Survey survey = Survey.of(folder, Earth.BLOCKY, Place.line(TRACES), Place.cdp(20), far);
    Field guided = survey.run("two", "gibbs.block.panel=" + PANEL).field("mean");
    survey.wells(survey.rows(Place.cdp(20), survey.truth(Place.cdp(20))));
    Field alone = survey.run("one", "gibbs.block.panel=" + PANEL).field("mean");
    Predicate<Place> others = place -> place.position() > 80 && (place.position() - 1) / PANEL != 4;
    assertThat(survey.error(guided.where(others)))
        .isLessThan(0.85 * survey.error(alone.where(others)));
  }

  @Test
  void aResumeAfterLostPiecesGivesTheSameBytes() throws IOException {
    Survey survey = Survey.of(folder, Earth.BLOCKY, Place.line(160), Place.cdp(20));
    Path out = survey.run("out", "gibbs.block.panel=" + PANEL).folder();
    byte[] mean = Files.readAllBytes(out.resolve("mean.sgy"));
    for (String piece :
        List.of("guide-0000-0000", "member-0001-0002", "member-0002-0001", "member-0002-0002")) {
      Files.delete(out.resolve("checkpoints/" + piece + ".bin"));
    }
    assertThat(survey.attempt("out", "gibbs.block.panel=" + PANEL).succeeded().out())
        .contains("already stored");
    assertThat(out.resolve("mean.sgy")).hasBinaryContent(mean);
  }

  private static double joinsOverTheRest(List<Field> fields) {
    return step(fields, cdp -> cdp % PANEL == 0) / step(fields, cdp -> cdp % PANEL != 0);
  }

  /** Returns the mean size of the change from some CDPs to the next. */
  private static double step(List<Field> fields, IntPredicate cdps) {
    Moments steps = new Moments();
    for (Field field : fields) {
      // At these CDPs the true layers move by a sample.
      IntPredicate level = cdp -> Math.round(0.08 * cdp) == Math.round(0.08 * (cdp + 1));
      for (int cdp : IntStream.range(1, TRACES).filter(cdps.and(level)).toArray()) {
        float[] left = field.at(Place.cdp(cdp));
        float[] right = field.at(Place.cdp(cdp + 1));
        IntStream.range(0, left.length).forEach(i -> steps.add(Math.abs(left[i] - right[i])));
      }
    }
    return steps.mean();
  }
}
