package org.seisemble.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.Results;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;

/**
 * What the jobs beside the baselines wrote: {@code methods.conf} into {@code methods}, and {@code
 * sweep.conf} into {@code sweep}.
 */
record Outputs(Path folder) {
  private static final List<String> INSPECTED =
      List.of(
          "enkf-marine/gather.sgy",
          "enkf-marine/prior.csv",
          "dix-line/picks.csv",
          "fill-map/truth.asc",
          "well.las");

  /** A result folder, under the name of its method. */
  private record Run(String method, Path folder) {}

  private List<Run> runs() {
    List<Run> runs = new ArrayList<>(List.of(new Run("sweep", folder.resolve("sweep"))));
    for (Location run : Location.of(folder.resolve("methods/runs")).list()) {
      Path path = Path.of(run.name());
      runs.add(new Run(new Results(path).text("/method"), path));
    }
    return runs;
  }

  /** Returns the result files' names, and the columns of those that are tables. */
  List<String> resultNames() throws IOException {
    List<String> lines = new ArrayList<>();
    for (Run run : runs()) {
      for (String name : Tree.of(Location.of(run.folder)).keySet()) {
        if (!name.matches("(.*/)?checkpoints/.*|runs/.*/(?!summary.json).*")) {
          String line = run.method + ": " + name.replaceFirst("/\\d{4}", "/NNNN");
          lines.add(line);
          if (name.endsWith(".csv")) {
            String header = Files.readAllLines(run.folder.resolve(name)).get(0);
            Stream.of(header.split(",")).forEach(column -> lines.add(line + " column " + column));
          }
        }
      }
    }
    return lines;
  }

  /** Returns the keys of the summaries, and of what {@code inspect} prints. */
  List<String> jsonKeys() throws IOException {
    List<String> keys = new ArrayList<>();
    for (Run run : runs()) {
      keys.addAll(
          JsonKeys.written(
              run.method + ": ", Files.readString(run.folder.resolve("summary.json"))));
    }
    for (String name : INSPECTED) {
      String json = Exit.ofMain("inspect", folder.resolve(name), "--json").succeeded().out();
      keys.addAll(JsonKeys.written("inspect " + Path.of(name).getFileName() + ": ", json));
    }
    return keys;
  }
}
