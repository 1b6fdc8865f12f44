package org.seisemble.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.seisemble.stats.Statistic;

/** The shipped layered problem, cut down to run in a moment. */
final class SampleJob {
  static final Path FOLDER = Path.of("data-samples/gibbs-layered");
  static final List<String> QUICK =
      List.of(
          "members=3",
          "gibbs.sampler=single-site",
          "gibbs.single-site.ramp-sweeps=10",
          "gibbs.single-site.max-sweeps=20");

  private SampleJob() {}

  static JsonNode summary(Path out) throws IOException {
    return new ObjectMapper().readTree(out.resolve("summary.json").toFile());
  }

  static void assertSameFields(Path out, Path reference) {
    for (Statistic statistic : Statistic.FIELDS) {
      String name = statistic.name() + ".sgy";
      assertThat(out.resolve(name)).hasSameBinaryContentAs(reference.resolve(name));
    }
  }
}
