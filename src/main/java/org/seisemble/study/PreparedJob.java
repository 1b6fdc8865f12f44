package org.seisemble.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.seisemble.io.Location;
import org.seisemble.report.Chapter;
import org.seisemble.report.Listing;
import org.seisemble.report.Report;
import org.seisemble.report.Verdict;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Progress;
import org.seisemble.spark.SparkSettings;
import org.seisemble.study.job.Job;
import org.seisemble.study.job.Key;
import org.seisemble.study.job.Value;

/** A job that has passed every check that needs no Spark, and is ready to run. */
public final class PreparedJob {
  /** The release, as the jar states it. */
  public static final String VERSION =
      Objects.requireNonNullElse(
          PreparedJob.class.getPackage().getImplementationVersion(), "unreleased");

  private final Job job;
  private final Method method;
  private final Study study;

  /** The part of summary.json that every method has. */
  record Summary(
      int format,
      String version,
      String method,
      long seed,
      int members,
      String kernel,
      double engineSeconds,
      String grade,
      String verdict,
      List<String> warnings) {}

  /**
   * What a finished run has to tell.
   *
   * @param verdict whether to trust the result
   * @param warnings what else the user should know
   * @param report the page to open
   */
  public record Finished(Verdict verdict, List<String> warnings, Location report) {}

  /** Reads a job and its inputs, or throws the input error. */
  public PreparedJob(Job job, List<Method> methods) {
    this.job = job;
    String known = "Set it to one of: " + String.join(", ", names(methods));
    String name =
        job.find(JobKeys.METHOD)
            .orElseThrow(() -> job.fault(JobKeys.METHOD, "this key is missing", known));
    method =
        methods.stream()
            .filter(candidate -> candidate.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(() -> job.fault(JobKeys.METHOD, "there is no method " + name, known));
    List<Key<?>> common =
        JobKeys.ALL.stream()
            .<Key<?>>map(key -> key.equals(JobKeys.MEMBERS) ? method.members() : key)
            .toList();
    job.allow(Stream.concat(common.stream(), method.keys().stream()).toList());
    common.forEach(job::find);
    study = method.prepare(job);
  }

  private static List<String> names(List<Method> methods) {
    return methods.stream().map(Method::name).toList();
  }

  /** Returns the study, for a description of it. */
  public Study study() {
    return study;
  }

  /** Runs the job, or what is left of it, into a folder. */
  public Finished run(Location out, Optional<String> master, boolean overwrite, Progress progress) {
    master.ifPresent(SparkSettings::checkMaster);
    ResultFolder folder = new ResultFolder(out);
    folder.claim(job.identity(), study.resultNames(), job.inputs(), overwrite);
    folder.write(ResultFolder.JOB, job.resolved());
    study.notes().facts().forEach(progress::note);
    Outcome outcome;
    MemberRunner runner;
    try (Cluster cluster = new Cluster(master, method.records(), progress)) {
      runner = new MemberRunner(cluster, folder.store());
      outcome = study.run(new Stages(cluster, runner, folder.store(), out));
    }
    int members = study.hasMembers() ? job.get(method.members()) : 1;
    List<String> warnings = new ArrayList<>(outcome.warnings());
    warnings.addAll(study.notes().warnings());
    warnings.addAll(runner.warnings(members));
    Summary summary =
        new Summary(
            ResultFolder.FORMAT,
            VERSION,
            method.name(),
            job.get(JobKeys.SEED),
            runner.survivors(members).size(),
            runner.vector() ? "vector" : "scalar",
            runner.engineSeconds(),
            Value.spelling(outcome.verdict().grade()),
            outcome.verdict().text(),
            warnings);
    folder.write(ResultFolder.SUMMARY, Json.of(summary, outcome.figures()));
    folder.write(ResultFolder.REPORT, report(outcome, warnings).html());
    folder.write(ResultFolder.SUCCESS, "");
    return new Finished(outcome.verdict(), warnings, out.resolve(ResultFolder.REPORT));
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
