package org.seisemble.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.cli.Exit;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Heap;
import org.seisemble.io.Location;

/**
 * Runs each method through the launcher, at its usual size and at ten times it, on one core and on
 * two. It prints the time and the peak resident memory beside what {@code check} foretold. Needs
 * Linux. The arguments may name some of the methods.
 */
final class JobsBenchmark {
  private static final Pattern ESTIMATE = Pattern.compile("here: (.*), and (.*) of memory");
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");

  private record Measured(double seconds, long bytes, String out) {}

  private JobsBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.println(
        "| Method | Size | Two cores | Foretold | Memory | Foretold | One core | Ratio |\n|---|---|---|---|---|---|---|---|");
    for (Workload workload : Workload.values()) {
      String method = Wording.spelling(workload);
      for (int times :
          arguments.length == 0 || List.of(arguments).contains(method)
              ? List.of(1, 10)
              : List.<Integer>of()) {
        Location folder = Location.of("target/benchmark").resolve(method + "-" + times);
        String text = "method = " + method + "\n" + workload.write(folder, times * workload.usual);
        Location job = folder.resolve("job.conf");
        job.write(out -> out.write(text.getBytes(UTF_8)));
        Matcher estimate = ESTIMATE.matcher(launch("0,1", "check", job.name()).out);
        String[] run = {"run", job.name(), "--out", folder.resolve("out").name(), "--overwrite"};
        Measured two = launch("0,1", run);
        Measured one = launch("0", run);
        System.out.printf(
            Locale.ROOT,
            "| `%s` | %,d%s | %.0f s | %s | %s | %s | %.0f s | %.2f |%n",
            method,
            times * workload.usual,
            times == 1 ? " " + workload.unit : "",
            two.seconds,
            estimate.find() ? estimate.group(1) : "",
            Heap.size(two.bytes),
            estimate.group(2),
            one.seconds,
            one.seconds / two.seconds);
      }
    }
  }

  private static Measured launch(String cores, String... words)
      throws IOException, InterruptedException {
    Path log = Path.of("target/benchmark/log");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(Exit.texts("taskset", "-c", cores, "jobs/seisemble", List.of(words)))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    long peak = 0;
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakBytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException(Files.readString(log));
    }
    return new Measured((System.nanoTime() - start) / 1e9, peak, Files.readString(log));
  }

  private static long peakBytes(Process process) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? 1024 * Long.parseLong(peak.group(1)) : 0;
    } catch (IOException ended) {
      return 0;
    }
  }
}
