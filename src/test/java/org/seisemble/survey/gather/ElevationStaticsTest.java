package org.seisemble.survey.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.TraceFile;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.job.Job;
import org.seisemble.method.depth.DepthMethod;
import org.seisemble.method.velan.VelanKeys;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.HeaderScan;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;

class ElevationStaticsTest {
  @TempDir Path folder;

  @Test
  void eachTraceHasItsOwnDelayWhenTheIndexHasManyPages() {
    TraceFile file = new TraceFile();
    for (int t = 0; t < 200; t++) {
      TraceHeader header =
          TraceFile.cdp(t % 20)
              .with(HeaderField.OFFSET, 100 * (t / 20))
              .with(HeaderField.SELEV, 1000 + t)
              .with(HeaderField.GELEV, 1000 - 3 * t)
              .with(HeaderField.SDEPTH, 50)
              .with(HeaderField.SCALEL, -10);
      file.add(header, 0, TraceFile.ramp(100));
    }
    file.write(folder.resolve("gathers.sgy"));
    Location conf = Location.of(folder.resolve("job.conf"));
    conf.write(out -> out.write("input.gathers = gathers.sgy".getBytes(StandardCharsets.UTF_8)));
    HeaderScan scan =
        HeaderScan.of(Optional.empty(), Optional.empty(), Optional.empty()).inPagesOf(32);
    Job job = Job.read(conf, List.of(), scan);
    job.allow(new DepthMethod().keys());
    Headers headers =
        Headers.read(job, SegyKeys.open(job, VelanKeys.GATHERS), ElevationStatics.HEADERS);
    Gathers gathers = Gathers.of(job, headers, new Notes());

    ElevationStatics statics = ElevationStatics.read(job, headers, gathers, new Notes());
    assertThat(statics.heights().orElseThrow().blocks().count()).isGreaterThan(4);
    assertThat(statics.datum()).isEqualTo(90);
    for (int cmp = 0; cmp < 20; cmp++) {
      double[] wanted =
          Arrays.stream(gathers.traces(cmp))
              .mapToDouble(t -> (195 - 0.2 * t - 180) / 2000)
              .toArray();
      assertThat(Traces.widen(statics.delays(cmp, 10))).containsExactly(wanted, within(1e-8));
    }
  }
}
