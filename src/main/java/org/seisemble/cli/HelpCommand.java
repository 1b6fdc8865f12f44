package org.seisemble.cli;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.InputException;
import org.seisemble.job.Key;
import org.seisemble.run.Method;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "help", description = "List the methods, or print the keys that one takes.")
final class HelpCommand implements Callable<Integer> {
  private static final int WIDTH = 80;
  private static final Pattern LINK = Pattern.compile("\\[([^]]+)]\\(([^)#]+)[^)]*\\)");

  @Spec private CommandSpec command;

  @Parameters(
      arity = "0..1",
      paramLabel = "METHOD",
      completionCandidates = Names.class,
      description = "One of: ${COMPLETION-CANDIDATES}. A command's name shows its flags.")
  private @Nullable String name;

  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Methods.ALL.stream().map(Method::name).iterator();
    }
  }

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    CommandLine main = command.root().commandLine();
    if (name == null) {
      main.usage(out);
      out.println("Methods (\"seisemble help METHOD\" prints a method's keys):");
      for (Method<?, ?> method : Methods.ALL) {
        out.printf("  %-14s%s%n", method.name(), method.description().split("(?<=\\.) ", 2)[0]);
      }
      return 0;
    }
    CommandLine other = main.getSubcommands().get(name);
    if (other == null) {
      printKeys(method(name), out);
    } else {
      other.usage(out);
    }
    return 0;
  }

  private static Method<?, ?> method(String name) {
    return Methods.ALL.stream()
        .filter(method -> method.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "help",
                    "there is no method named " + name,
                    "Choose one of: " + String.join(", ", new Names())));
  }

  private static void printKeys(Method<?, ?> method, PrintWriter out) {
    for (KeyReference.Section section : KeyReference.of(method)) {
      out.println(section.title());
      out.println("-".repeat(section.title().length()));
      printWrapped(section.note(), "", out);
      for (Key<?> key : section.keys()) {
        String fallback = key.fallback().map(text -> " = " + text).orElse("");
        out.println("  " + key.name() + fallback + (key.shapesMembers() ? "" : " *"));
        printWrapped(key.meaning(), "      ", out);
      }
      out.println();
    }
    printWrapped(
        "A value after = is the default. A key marked * may change between runs on one result folder.",
        "",
        out);
  }

  /** Prints Markdown as plain text, with each link's page after its words. */
  private static void printWrapped(String markdown, String indent, PrintWriter out) {
    if (markdown.isEmpty()) {
      return;
    }
    String text = LINK.matcher(markdown).replaceAll("$1 (docs/$2)").replace("`", "");
    StringBuilder line = new StringBuilder();
    for (String word : text.split(" ", -1)) {
      if (!line.isEmpty() && indent.length() + line.length() + 1 + word.length() > WIDTH) {
        out.println(indent + line);
        line.setLength(0);
      }
      line.append(line.isEmpty() ? "" : " ").append(word);
    }
    out.println(indent + line);
  }
}
