package org.seisemble.benchmark;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.seisemble.core.text.Wording;
import org.seisemble.numeric.Kernels;

/**
 * Times every kernel with JMH: on the widest lanes, on 256-bit ones, without the type profiles that
 * a kernel must not need, with no vector module, and as its plain twin. The argument may name some
 * kernels.
 */
final class KernelsBenchmark {
  /** The least of a method's iterations, since other work on the machine only ever adds. */
  private record Time(double millis, int operations) {
    double each() {
      return millis / operations;
    }
  }

  private KernelsBenchmark() {}

  public static void main(String[] arguments) throws RunnerException {
    String kernels = (arguments.length > 0 ? arguments[0] : "") + "Timing\\.";
    Map<String, Time> widest = time(kernels + "ours", Kernels.JAVA_OPTIONS);
    Map<String, Time> narrow =
        time(kernels + "ours", Kernels.JAVA_OPTIONS + " -XX:MaxVectorSize=32");
    Map<String, Time> unprofiled =
        time(kernels + "ours", Kernels.JAVA_OPTIONS + " -XX:-UseTypeProfile");
    Map<String, Time> scalar = time(kernels + "ours", "");
    Map<String, Time> plain = time(kernels + "plain", "");
    System.out.println(
        "| Kernel | Time | Over 256-bit lanes | Over no profiles | Over scalar | Over the plain twin |\n|---|---|---|---|---|---|");
    widest.forEach(
        (name, ours) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %s ms | %.1f | %.1f | %.1f | %s |%n",
                name,
                Wording.digits(ours.millis, 2),
                narrow.get(name).each() / ours.each(),
                unprofiled.get(name).each() / ours.each(),
                scalar.get(name).each() / ours.each(),
                plain.containsKey(name)
                    ? Wording.digits(plain.get(name).each() / ours.each(), 2)
                    : ""));
  }

  private static Map<String, Time> time(String methods, String javaOptions) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(methods)
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(3)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(4)
            .measurementTime(TimeValue.milliseconds(500))
            .jvmArgs((javaOptions + " -XX:+UseParallelGC").strip().split(" ", -1))
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true);
    Map<String, Time> times = new TreeMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      int operations = result.getParams().getOpsPerInvocation();
      times.put(
          result.getParams().getBenchmark().replaceFirst(".*\\.(\\w+)Timing\\.\\w+", "$1"),
          new Time(result.getPrimaryResult().getStatistics().getMin() * operations, operations));
    }
    return times;
  }
}
