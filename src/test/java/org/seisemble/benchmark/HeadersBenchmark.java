package org.seisemble.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.seisemble.TraceFile;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;

/**
 * Header queries in Spark SQL on one core, against the same in segyio and NumPy. Each side's figure
 * is the least CPU time of its whole process over some repeats, from opening a cached file to the
 * answer. The arguments are the traces and their samples; PYTHON names a Python that has segyio.
 */
public final class HeadersBenchmark {
  private static final int REPEATS = 30;

  /** The same question in both languages. In Python, h(byte) is a header's array. */
  private record Query(String name, String sql, String python) {}

  private static final List<Query> QUERIES =
      List.of(
          new Query(
              "one header",
              "select count(*) from traces where offset > 2000",
              "(h(37) > 2000).sum()"),
          new Query(
              "four headers",
              "select bigint(max(sx)) from traces where offset > 2000 and iline < 90",
              "int((h(73) / -h(71))[(h(37) > 2000) & (h(189) < 90)].max())"));

  private static final String SEGYIO =
      """
      import segyio, sys, time
      path, query, repeats, mapped = sys.argv[1:]
      best = 1e9
      for _ in range(int(repeats)):
          start = time.process_time()
          with segyio.open(path, ignore_geometry=True) as f:
              assert mapped == "false" or f.mmap()
              answer = eval(query, {"h": lambda byte: f.attributes(byte)[:]})
          best = min(best, time.process_time() - start)
      print(best, answer)
      """;

  private record Timed(double seconds, String answer) {}

  private HeadersBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    int traces = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000;
    int samples = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1000;
    Path file = Files.createTempFile("headers", ".sgy");
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.log.level", "ERROR")
            .getOrCreate()) {
      write(file, traces, samples);
      for (Query query : QUERIES) {
        Timed plain = segyio(file, query, false);
        Timed mapped = segyio(file, query, true);
        Timed ours = ours(spark, file, query);
        if (!ours.answer.equals(plain.answer) || !ours.answer.equals(mapped.answer)) {
          throw new AssertionError(ours + " differs from " + plain + " or " + mapped);
        }
        System.out.printf(
            "%d x %d, %s: %.3f s; segyio %.3f s (%.2f times), and with mmap() %.3f s (%.2f times)%n",
            traces,
            samples,
            query.name,
            ours.seconds,
            plain.seconds,
            plain.seconds / ours.seconds,
            mapped.seconds,
            mapped.seconds / ours.seconds);
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Path file, int traces, int samples) {
    Axis time = new Axis(0, 0.004, samples);
    float[] values = TraceFile.ramp(samples);
    Location.of(file)
        .write(
            out -> {
              out.write(SegyWriter.fileHeader(List.of(), time, false));
              for (int n = 0; n < traces; n++) {
                TraceHeader header =
                    TraceFile.cdp(n / 100)
                        .with(HeaderField.OFFSET, 25 * (n % 100))
                        .with(HeaderField.INLINE, n / 10_000)
                        .with(HeaderField.SCALCO, -100)
                        .with(HeaderField.SX, 50_000_000 + 13 * n);
                SegyWriter.writeTrace(out, header, time, values);
              }
            });
  }

  private static Timed ours(SparkSession spark, Path file, Query query) {
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    Timed best = new Timed(Double.POSITIVE_INFINITY, "");
    for (int n = 0; n < REPEATS; n++) {
      long start = system.getProcessCpuTime();
      spark.read().format("segy").load(file.toString()).createOrReplaceTempView("traces");
      String answer = spark.sql(query.sql).collectAsList().get(0).mkString();
      double seconds = (system.getProcessCpuTime() - start) / 1e9;
      best = seconds < best.seconds ? new Timed(seconds, answer) : best;
    }
    return best;
  }

  private static Timed segyio(Path file, Query query, boolean mapped) throws Exception {
    String python = System.getenv().getOrDefault("PYTHON", "python3");
    Process process =
        new ProcessBuilder(python, "-c", SEGYIO, "" + file, query.python, "3", "" + mapped)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String[] words = new String(process.getInputStream().readAllBytes(), UTF_8).split("\\s", -1);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("set PYTHON to a Python that has segyio");
    }
    return new Timed(Double.parseDouble(words[0]), words[1]);
  }
}
