package org.seisemble.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** The commands, with their flags, their arguments and the names that those take. */
final class Commands {
  private Commands() {}

  static List<String> lines(CommandSpec command) {
    String name = command.qualifiedName();
    List<String> lines = new ArrayList<>(List.of(name));
    for (var option : command.options()) {
      String value = option.arity().max() > 0 ? " VALUE" : "";
      Stream.of(option.names()).forEach(flag -> lines.add(name + " " + flag + value));
    }
    for (var argument : command.positionalParameters()) {
      String place = name + " argument " + argument.index().min();
      lines.add(place);
      if (argument.completionCandidates() != null) {
        argument.completionCandidates().forEach(choice -> lines.add(place + " = " + choice));
      }
    }
    command.subcommands().values().forEach(inner -> lines.addAll(lines(inner.getCommandSpec())));
    return lines;
  }
}
