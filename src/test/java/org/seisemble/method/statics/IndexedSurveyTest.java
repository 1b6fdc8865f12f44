package org.seisemble.method.statics;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.TraceFile;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.job.Job;
import org.seisemble.run.PreparedJob;
import org.seisemble.spark.Application;
import org.seisemble.spark.HeaderScan;
import org.seisemble.spark.Progress;
import org.seisemble.survey.gather.Headers;
import org.seisemble.synthetic.SyntheticLine;

/** A survey in several files with a stored index, against the joined file read in memory. */
class IndexedSurveyTest implements Progress {
  private final List<String> stages = new ArrayList<>();

  @TempDir Path folder;

  @Override
  public void note(String text) {}

  @Override
  public void advance(String stage, int done, int total) {
    stages.add(stage);
  }

  /** With no CDP numbers, the midpoints are binned. */
  private void write(String name, List<SyntheticLine.Trace> traces) {
    TraceFile file = new TraceFile();
    traces.forEach(trace -> file.add(trace.header().with(HeaderField.CDP, 0), 0, trace.samples()));
    file.write(folder.resolve(name));
  }

  private PreparedJob job(String input, HeaderScan scan) {
    List<String> keys =
        List.of(
            "input.traces=" + input,
            "members=1",
            "statics.panel-mb=1",
            "export.statics=su",
            "statics.draws=10");
    return new PreparedJob(
        Job.read(Location.of(folder.resolve("job.conf")), keys, scan),
        List.of(new StaticsMethod()));
  }

  @Test
  void theResultsAreTheSameBytesAndALaterJobReadsNoHeaderAgain() {
    List<SyntheticLine.Trace> traces = new ArrayList<>(Shoot.of(folder, 150, 1.5).write().traces());
    Collections.shuffle(traces.subList(0, 400), new Random(1));
    write("whole.sgy", traces);
    for (int n = 0; n < 3; n++) {
      int size = traces.size();
      write("parts/" + n + ".sgy", traces.subList(n * size / 3, (n + 1) * size / 3));
    }
    Location one = Location.of(folder.resolve("one"));
    Location many = Location.of(folder.resolve("many"));
    List<Class<?>> records =
        Stream.concat(Headers.RECORDS.stream(), new StaticsMethod().records().stream()).toList();
    try (var spark = new Application(Optional.of("local[2]"), records, this)) {
      job("whole.sgy", HeaderScan.HERE).run(one, spark, false);
      HeaderScan scan =
          HeaderScan.of(Optional.of(spark), Optional.empty(), Optional.empty()).inPagesOf(160);
      job("parts", scan).run(many, spark, false);
      assertThat(stages).contains("Reading headers", "Sorting traces", "Checksums");
      stages.clear();
      job("parts", scan);
      assertThat(stages).isEmpty();
    }
    for (String name : List.of("statics.csv", "statics.sushw", "corrected.sgy", "stack.sgy")) {
      assertThat(many.resolve(name).bytes()).as(name).isEqualTo(one.resolve(name).bytes());
    }
  }
}
