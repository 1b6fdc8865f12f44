package org.seisemble.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.synthetic.Synthetic;
import org.seisemble.synthetic.Synthetics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "synth", description = "Make a synthetic problem, its truth and its job file.")
final class SynthCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "NAME",
      completionCandidates = Names.class,
      description = "One of: ${COMPLETION-CANDIDATES}.")
  private String name;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where it goes.")
  private String out;

  @Option(names = "--seed", paramLabel = "N", description = "The noise's seed. Default: 1.")
  private long seed = 1;

  @Option(names = "--overwrite", description = "Replace files of the same names in DIR.")
  private boolean overwrite;

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Synthetics.ALL.stream().map(Synthetic::name).iterator();
    }
  }

  @Override
  public Integer call() throws IOException {
    List<Synthetic.File> files =
        Synthetics.ALL.stream()
            .filter(synthetic -> synthetic.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "synth",
                        "there is no problem named " + name,
                        "Choose one of: " + String.join(", ", new Names())))
            .files(seed);
    Location folder = Location.of(out);
    if (folder.exists() && !folder.isFolder()) {
      throw new InputException(folder.name(), "this is a file", "Give --out a folder");
    }
    for (Synthetic.File file : files) {
      Location target = folder.resolve(file.name());
      if (!overwrite && target.exists() && !holds(target, file)) {
        throw new InputException(
            target.name(),
            "a different file of this name is already there",
            "Choose another --out, or add --overwrite");
      }
    }
    files.forEach(file -> folder.resolve(file.name()).write(file.content()));
    command.commandLine().getOut().println("Wrote the job " + folder.resolve("job.conf"));
    return 0;
  }

  private static boolean holds(Location target, Synthetic.File file) throws IOException {
    ByteArrayOutputStream wanted = new ByteArrayOutputStream();
    file.content().writeTo(wanted);
    try (InputStream in = target.open()) {
      return Arrays.equals(wanted.toByteArray(), in.readNBytes(wanted.size() + 1));
    }
  }
}
