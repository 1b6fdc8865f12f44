package org.seisemble.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.seisemble.core.Axis;
import org.seisemble.io.Checksum;
import org.seisemble.io.FileAssembly;
import org.seisemble.io.FileAssembly.Way;
import org.seisemble.io.Location;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import scala.reflect.ClassTag;

/** Writes SEG-Y results on the executors: a small one in one task, and a large one in many. */
public final class SegyExport {
  static final List<Class<?>> RECORDS = List.of(Plan.class, Part.class);

  private static final String PART_SIZE = "spark.seisemble.part-size";
  private static final String FOLDERS = "spark.seisemble.folders";

  /** HDFS allows 10,000 blocks in a file. */
  private static final int MOST_PARTS = 8000;

  /** Where parts cannot be joined, a result of fewer is worth the wait for a single file. */
  private static final int FEWEST_IN_A_FOLDER = 16;

  /**
   * A result.
   *
   * @param text lines for its textual header
   * @param feet whether its trace headers' lengths are in feet
   */
  public record Output(Location file, List<String> text, Axis time, boolean feet, int traces) {}

  /** Writes some of a result's traces, from one index up to another. Give a static method. */
  @FunctionalInterface
  public interface Traces<S, I> extends Serializable {
    void write(S shared, I item, int from, int to, OutputStream out) throws IOException;
  }

  record Plan<S, I>(S shared, List<I> items, List<FileAssembly> files) {}

  record Part(int file, int index, int from, int to) {}

  private SegyExport() {}

  /**
   * Writes one result for each item. The parts that a killed run finished are kept, if the shared
   * record is the same.
   */
  public static <S, I> void write(
      Cluster cluster,
      Store store,
      S shared,
      List<I> items,
      Function<I, Output> outputs,
      Traces<S, I> traces) {
    List<FileAssembly> files = new ArrayList<>();
    List<Part> parts = new ArrayList<>();
    String content = "";
    int all = 0;
    for (I item : items) {
      Output output = outputs.apply(item);
      long traceBytes = TraceHeader.BYTES + (long) Float.BYTES * output.time().count();
      SparkConf settings = SparkEnv.get().conf();
      boolean folders = settings.getBoolean(FOLDERS, false);
      Way way = folders ? Way.FOLDER : Way.of(output.file());
      long inAPart =
          Math.max(
              settings.getSizeAsBytes(PART_SIZE, "64m") / traceBytes,
              output.traces() / MOST_PARTS + 1);
      if (way == Way.FOLDER && !folders && output.traces() < FEWEST_IN_A_FOLDER * inAPart) {
        inAPart = Math.max(1, output.traces());
      }
      if (content.isEmpty() && output.traces() > inAPart) {
        content = digest(new Plan<>(shared, items, List.of()));
      }
      Location work =
          work(store)
              .resolve(output.file().parent().fileName() + "-" + output.file().fileName())
              .resolve(way + "-" + inAPart + "-" + content);
      if (output.traces() > inAPart) {
        // The marks of other content would vouch for parts that this write replaces.
        work.parent().list().stream()
            .filter(other -> !other.equals(work))
            .forEach(FileAssembly::removeWork);
      }
      var file =
          new FileAssembly(
              output.file(),
              work,
              way,
              SegyWriter.fileHeader(output.text(), output.time(), output.feet()),
              output.traces() * traceBytes,
              inAPart * traceBytes);
      for (int p : file.parts() > 1 ? file.begin() : List.of(0)) {
        int to = (int) Math.min(output.traces(), (p + 1) * inAPart);
        parts.add(new Part(files.size(), p, (int) (p * inAPart), to));
      }
      all += Math.max(1, file.parts());
      files.add(file);
    }
    if (parts.size() < all) {
      cluster
          .progress()
          .note("Writing SEG-Y: " + (all - parts.size()) + " of " + all + " already written");
    }
    cluster.run(
        "Writing SEG-Y",
        new Plan<>(shared, items, files),
        parts,
        (plan, part) -> write(plan, part, traces));
    files.stream().filter(file -> file.parts() > 1).forEach(FileAssembly::finish);
  }

  /** Removes what killed writes left in a store. */
  public static void discard(Store store) {
    FileAssembly.removeWork(work(store));
  }

  private static Location work(Store store) {
    return store.folder().resolve("_segy-parts");
  }

  private static <S, I> Boolean write(Plan<S, I> plan, Part part, Traces<S, I> traces) {
    FileAssembly file = plan.files.get(part.file);
    Location.Content body =
        out -> traces.write(plan.shared, plan.items.get(part.file), part.from, part.to, out);
    if (file.parts() > 1) {
      file.write(part.index, body);
    } else {
      FileAssembly.removeParts(file.target());
      file.target()
          .write(
              out -> {
                out.write(file.header());
                body.writeTo(out);
              });
    }
    return true;
  }

  private static String digest(Object record) {
    MessageDigest digest = Checksum.sha256();
    SparkEnv.get()
        .serializer()
        .newInstance()
        .serializeStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest))
        .writeObject(record, ClassTag.apply(Object.class))
        .close();
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }
}
