package org.seisemble.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** How a command ended, and what it printed. */
public record Exit(int code, String out, String err) {
  private static final int MINUTES_BEFORE_A_HANG = 10;

  /** Runs a command in this process. */
  public static Exit ofMain(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(texts(words).toArray(String[]::new));
    return new Exit(code, out.toString(), err.toString());
  }

  /** Runs a folder's job.conf in this process, into a folder inside it. */
  public static Exit ofJob(Path folder, String out, String... settings) {
    return ofMain(
        "run",
        folder.resolve("job.conf"),
        "--out",
        folder.resolve(out),
        "--master=local[2]",
        List.of(settings));
  }

  /** Runs a program, with more variables in its environment. */
  public static Exit ofProcess(Path scratch, Map<String, String> environment, Object... words)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile(scratch, "out", ".txt");
    ProcessBuilder builder = new ProcessBuilder(texts(words)).redirectOutput(out.toFile());
    builder.environment().keySet().removeAll(List.of("SEISEMBLE_LOG", "JAVA_TOOL_OPTIONS"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    CompletableFuture.delayedExecutor(MINUTES_BEFORE_A_HANG, TimeUnit.MINUTES)
        .execute(process::destroyForcibly);
    // The launcher's filter of standard error may outlive Java, so the stream is read to its end.
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Exit(process.waitFor(), Files.readString(out), err);
  }

  /** Spells words for a command line. A list stands for its elements. */
  public static List<String> texts(Object... words) {
    return Arrays.stream(words)
        .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
        .map(Object::toString)
        .toList();
  }

  public Exit succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  /** Checks for exit code 2 and a single line that has all the phrases. */
  public void refused(String... phrases) {
    assertThat(code).as(err).isEqualTo(2);
    assertThat(err)
        .startsWith("seisemble: ")
        .hasLineCount(1)
        .doesNotContain("Exception")
        .contains(phrases);
  }
}
