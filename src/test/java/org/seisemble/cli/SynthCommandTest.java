package org.seisemble.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.io.Checksum;
import org.seisemble.io.Location;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.run.PreparedJob;

class SynthCommandTest {
  /** Stored results hold this sample's checksum, so it keeps its last bits whatever the kernel. */
  private static final String MARINE = "enkf-marine/gather.sgy";

  @TempDir Path folder;

  @Test
  void theShippedSamplesAreWhatSynthMakes() {
    List<Location> samples =
        Location.of("data-samples").list().stream().filter(Location::isFolder).toList();
    assertThat(samples).isNotEmpty();
    for (Location sample : samples) {
      Path made = folder.resolve(sample.fileName());
      Exit.ofMain("synth", sample.fileName(), "--out", made).succeeded();
      assertThat(exact(sample)).isEqualTo(exact(Location.of(made)));
    }
    double[] shipped = samples(Path.of("data-samples", MARINE));
    assertThat(Traces.rms(Traces.minus(samples(folder.resolve(MARINE)), shipped)))
        .isLessThan(1e-5 * Traces.rms(shipped));
  }

  @Test
  void everyProblemComesWithAValidJob() {
    for (String name : new SynthCommand.Names()) {
      if (name.endsWith("-million")) {
        // It is statics-long at forty times the length, and over a gigabyte.
        continue;
      }
      Exit.ofMain("synth", name, "--out", folder.resolve(name)).succeeded();

      Job job = Job.read(Location.of(folder.resolve(name).resolve("job.conf")), List.of());
      assertThat(new PreparedJob(job, Methods.ALL).study().notes().facts()).isNotEmpty();
    }
  }

  @Test
  void anEditedFileIsReplacedOnlyWithOverwrite() throws IOException {
    Exit.ofMain("synth", "gibbs-layered", "--out", folder).succeeded();
    Exit.ofMain("synth", "gibbs-layered", "--out", folder).succeeded();
    Path job = Files.writeString(folder.resolve("job.conf"), "mine");
    Exit.ofMain("synth", "gibbs-layered", "--out", folder).refused("job.conf", "--overwrite");
    assertThat(job).hasContent("mine");
    Exit.ofMain("synth", "gibbs-layered", "--out", folder, "--overwrite").succeeded();
    assertThat(job).content().contains("method = gibbs");
  }

  @Test
  void anUnknownNameOrAFileForAFolderIsRefused() throws IOException {
    Exit.ofMain("synth", "marble", "--out", folder).refused("marble", "gibbs-layered");
    Exit.ofMain("synth", "gibbs-layered", "--out", Files.createFile(folder.resolve("f")))
        .refused("this is a file");
  }

  private static List<String> checksums(Location folder) {
    return folder.list().stream().map(file -> file.fileName() + " " + Checksum.of(file)).toList();
  }

  private static List<String> exact(Location sample) {
    return checksums(sample).stream()
        .filter(line -> !(sample.fileName() + "/" + line).startsWith(MARINE))
        .toList();
  }

  private static double[] samples(Path path) {
    SegyFile file = SegyFile.open(Location.of(path), ReadOptions.DEFAULT);
    try (TraceReader reader = file.reader()) {
      return IntStream.range(0, file.traces())
          .mapToObj(reader::samples)
          .flatMapToDouble(trace -> Arrays.stream(Traces.widen(trace)))
          .toArray();
    }
  }
}
