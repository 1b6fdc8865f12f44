package org.seisemble.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Checksum;
import org.seisemble.io.Location;
import org.seisemble.io.Requests;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.report.Chapter;
import org.seisemble.report.Listing;
import org.seisemble.report.Report;
import org.seisemble.report.Verdict;
import org.seisemble.spark.Application;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.RunResources;

/** A job that has passed every check that needs no Spark, and is ready to run. */
public final class PreparedJob {
  /** The release, as the jar states it. */
  public static final String VERSION =
      Objects.requireNonNullElse(
          PreparedJob.class.getPackage().getImplementationVersion(), "unreleased");

  private final Job job;
  private final Method<?, ?> method;
  private final Study<?, ?> study;
  private final List<String> stamps;

  /** The part of summary.json that every method has. */
  record Summary(
      int format,
      String version,
      String method,
      int revision,
      long seed,
      int members,
      String kernel,
      double engineSeconds,
      String grade,
      String verdict,
      List<String> warnings,
      List<Job.Input> inputs) {}

  /**
   * What a finished run has to tell.
   *
   * @param verdict whether to trust the result
   * @param warnings what else the user should know
   * @param figures the numbers in its summary
   */
  public record Finished(Verdict verdict, List<String> warnings, List<Json.Figure> figures) {}

  /** Reads a job and its inputs, or throws the input error. */
  public PreparedJob(Job job, List<Method<?, ?>> methods) {
    this.job = job;
    method = method(job, methods);
    job.allow(keys(method));
    common(method).forEach(job::find);
    stamps = stamps();
    study = Study.of(method, job);
  }

  static Method<?, ?> method(Job job, List<Method<?, ?>> methods) {
    String known = "Set it to one of: " + String.join(", ", names(methods));
    String name =
        job.find(JobKeys.METHOD)
            .orElseThrow(() -> job.fault(JobKeys.METHOD, "this key is missing", known));
    return methods.stream()
        .filter(candidate -> candidate.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> job.fault(JobKeys.METHOD, "there is no method " + name, known));
  }

  static List<Key<?>> keys(Method<?, ?> method) {
    return Stream.concat(common(method), method.keys().stream()).toList();
  }

  private static Stream<Key<?>> common(Method<?, ?> method) {
    return JobKeys.ALL.stream().map(key -> key.equals(JobKeys.MEMBERS) ? method.members() : key);
  }

  private List<String> stamps() {
    return Requests.each(job.inputs(), file -> file.size() + " " + file.modified());
  }

  private static List<String> names(List<Method<?, ?>> methods) {
    return methods.stream().map(Method::name).toList();
  }

  /** Returns the study, for a description of it. */
  public Study<?, ?> study() {
    return study;
  }

  /** Runs the job, or what is left of it, into a folder. */
  public Finished run(Location out, Application spark, boolean overwrite) {
    try (RunLock lock = RunLock.take(out, spark.progress())) {
      ResultFolder folder = new ResultFolder(out);
      ResultFolder.Found found =
          folder.claim(method.revision(), job.identity(), resultNames(), job.inputs(), overwrite);
      if (found == ResultFolder.Found.OLDER_RESULTS) {
        Finished kept = olderResults(out);
        spark
            .progress()
            .note(
                "Keeping the results of an older revision of "
                    + method.name()
                    + " in "
                    + out
                    + ". Add --overwrite to recompute them.");
        return kept;
      }
      if (found == ResultFolder.Found.OLDER_PIECES) {
        spark
            .progress()
            .note(
                "An older revision of "
                    + method.name()
                    + " left unfinished work in "
                    + out
                    + ". Its pieces are discarded, and will be redone.");
      }
      List<Job.Input> inputs = job.checksums();
      folder.write(ResultFolder.JOB, job.resolved());
      study.notes().facts().forEach(spark.progress()::note);
      MemberRunner runner = new MemberRunner(spark.cluster(), folder.store());
      Outcome outcome;
      try {
        outcome = study.run(new RunResources(spark.cluster(), runner, folder.store(), out));
        if (job.get(JobKeys.PARQUET)) {
          ParquetResults.write(spark.cluster(), out, study.resultNames());
        }
      } catch (RuntimeException e) {
        lock.requireHeld();
        throw e;
      }
      lock.requireHeld();
      requireUnchanged(folder);
      return finish(folder, outcome, runner, inputs);
    }
  }

  private List<String> resultNames() {
    List<String> own = study.resultNames();
    return job.get(JobKeys.PARQUET) ? ParquetResults.withTwins(own) : own;
  }

  /**
   * Reads what an older revision finished. A job that asks for more, such as other members, is
   * refused: the old pieces cannot serve it, and only the user may give up the old results.
   */
  private Finished olderResults(Location out) {
    String cure = "Add --overwrite to recompute them, or choose another --out";
    try {
      for (String name : List.of(ResultFolder.SUMMARY, ResultFolder.JOB)) {
        if (!out.resolve(name).exists()) {
          throw new FileNotFoundException(name);
        }
      }
      String text = new String(out.resolve(ResultFolder.SUMMARY).bytes(), UTF_8);
      Summary summary = Json.parse(text, Summary.class);
      List<String> changed = changedSince(out, summary);
      if (!changed.isEmpty()) {
        throw new InputException(
            out.name(),
            "an older revision of "
                + method.name()
                + " finished these results, so they cannot take a change of "
                + String.join(", ", changed),
            cure);
      }
      List<String> warnings = new ArrayList<>(summary.warnings);
      warnings.add(
          "These results are of revision "
              + Math.max(1, summary.revision)
              + " of "
              + method.name()
              + ", and this release has revision "
              + method.revision()
              + ".");
      return new Finished(
          new Verdict(
              Verdict.Grade.valueOf(summary.grade.toUpperCase(Locale.ROOT)), summary.verdict),
          warnings,
          Json.figures(text).stream()
              .filter(figure -> !figure.name().matches("format|revision|seed"))
              .toList());
    } catch (IOException | IllegalArgumentException damaged) {
      throw new InputException(
          out.name(),
          "an older revision finished these results, and their summary.json or job.conf is missing or damaged",
          cure);
    }
  }

  /**
   * Returns the stated keys that differ from a finished run's, of those that its manifest omits.
   */
  private List<String> changedSince(Location out, Summary summary) {
    Job then = Job.read(out.resolve(ResultFolder.JOB), List.of());
    List<Job.Input> inputs = job.checksums();
    return Stream.concat(
            inputs.stream()
                .filter(
                    now ->
                        summary.inputs.stream()
                            .noneMatch(
                                old ->
                                    old.key().equals(now.key())
                                        && Checksum.same(old.checksum(), now.checksum())))
                .map(Job.Input::key),
            keys(method).stream()
                .filter(
                    key -> !key.shapesMembers() && job.has(key) && !key.name().startsWith("input."))
                .filter(key -> !job.find(key).equals(then.find(key)))
                .map(Key::name))
        .toList();
  }

  /** Work that may have seen two versions of an input is of no use to either. */
  private void requireUnchanged(ResultFolder folder) {
    if (stamps().equals(stamps)) {
      return;
    }
    Optional<Location> changed = job.changedInput();
    if (changed.isPresent()) {
      folder.discardPieces();
      throw new InputException(
          changed.get().name(),
          "this input changed while the job ran",
          "Run it again with --overwrite, once the file is complete");
    }
  }

  private Finished finish(
      ResultFolder folder, Outcome outcome, MemberRunner runner, List<Job.Input> inputs) {
    int members = study.hasMembers() ? job.get(method.members()) : 1;
    List<String> warnings = new ArrayList<>(outcome.warnings());
    warnings.addAll(study.notes().warnings());
    warnings.addAll(runner.warnings(members));
    Summary summary =
        new Summary(
            ResultFolder.FORMAT,
            VERSION,
            method.name(),
            method.revision(),
            job.get(JobKeys.SEED),
            runner.survivors(members).size(),
            runner.vector() ? "vector" : "scalar",
            runner.engineSeconds(),
            Wording.spelling(outcome.verdict().grade()),
            outcome.verdict().text(),
            warnings,
            inputs);
    folder.write(ResultFolder.SUMMARY, Json.of(summary, outcome.figures()));
    folder.write(ResultFolder.REPORT, report(outcome, warnings).html());
    folder.finish();
    return new Finished(
        outcome.verdict(),
        warnings,
        Stream.concat(
                Json.figures(outcome.figures()).stream(),
                Stream.of(
                    new Json.Figure("members", summary.members),
                    new Json.Figure("engineSeconds", summary.engineSeconds)))
            .toList());
  }

  private Report report(Outcome outcome, List<String> warnings) {
    List<Chapter> chapters = new ArrayList<>(outcome.chapters());
    List<List<String>> rows = study.notes().facts().stream().map(List::of).toList();
    chapters.add(
        new Chapter(
            "Inputs", "", List.of(new Listing("", List.of("How the inputs were read"), rows))));
    return new Report(
        outcome.title(), outcome.verdict(), warnings, outcome.facts(), chapters, job.resolved());
  }
}
