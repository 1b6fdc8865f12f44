package org.seisemble.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.seisemble.run.Method;
import org.seisemble.spark.Progress;
import picocli.CommandLine.Model.CommandSpec;

/** The product's methods and commands, for tests in other packages. */
public final class Registry {
  public static final List<Method<?, ?>> METHODS = Methods.ALL;

  private Registry() {}

  public static Method<?, ?> method(String name) {
    return METHODS.stream().filter(method -> method.name().equals(name)).findFirst().orElseThrow();
  }

  /** Returns a display of progress that shows nothing. */
  public static Progress silence() {
    return new ConsoleProgress(new PrintWriter(Writer.nullWriter()), false, System::nanoTime);
  }

  public static CommandSpec commands() {
    return Main.commandLine().getCommandSpec();
  }
}
