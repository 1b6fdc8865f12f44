package org.seisemble.cli;

import java.io.PrintWriter;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.seisemble.cli.inspect.Contents;
import org.seisemble.io.Location;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.run.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "inspect",
    description = "Show what a SEG-Y, SU, LAS, picks, grid or table file holds.")
final class InspectCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      description = "The file, or a folder or a quoted pattern of SEG-Y or SU files.")
  private String file;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--format",
      paramLabel = "CODE",
      description = "The SEG-Y sample format, where the file's own code is wrong.")
  private @Nullable Integer format;

  @Option(names = "--whole-traces", description = "Read the whole traces of a file that is cut.")
  private boolean wholeTraces;

  @Override
  public void run() {
    OptionalInt code = format == null ? OptionalInt.empty() : OptionalInt.of(format);
    Contents contents = Contents.of(Location.of(file), new ReadOptions(code, wholeTraces));
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      out.print(Json.of((Record) contents));
    } else {
      contents.lines().forEach(line -> out.println(line.replaceAll("\\p{Cntrl}", " ")));
      contents.warnings().forEach(warning -> out.println("Warning: " + warning));
    }
  }
}
