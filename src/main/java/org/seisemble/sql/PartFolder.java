package org.seisemble.sql;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.io.NullWritable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.catalyst.InternalRow;
import org.seisemble.core.InputException;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.sql.RowEncoder.Shape;
import org.seisemble.sql.RowEncoder.Trace;
import scala.Tuple2;

/**
 * A folder of SEG-Y parts whose names sort in the rows' order. Old parts go only once the new ones
 * are whole, so a failed save loses nothing, and a DataFrame may replace its own input.
 */
final class PartFolder {
  static final String SUCCESS = "_SUCCESS";

  private final SourceOptions options;
  private final Location folder;
  private final Location success;
  private final Location unfinished;

  PartFolder(SourceOptions options) {
    this.options = options;
    folder = SessionPaths.locate(options.paths().get(0));
    success = folder.resolve(SUCCESS);
    unfinished = folder.resolve(FileSet.UNFINISHED);
  }

  void save(Dataset<Row> rows, SaveMode mode) {
    RowEncoder encoder = RowEncoder.of(rows, options.headers());
    if (mode == SaveMode.Ignore && folder.exists()) {
      return;
    }
    requireUsable(mode);
    List<Location> old = parts();
    JavaRDD<InternalRow> cast = encoder.cast(rows).queryExecution().toRdd().toJavaRDD();
    Optional<Shape> shape =
        mode == SaveMode.Append && !old.isEmpty()
            ? Optional.of(Shape.of(SegyFile.open(old.get(0), ReadOptions.DEFAULT)))
            : cast.map(row -> encoder.encoding().apply(row).shape()).take(1).stream().findFirst();
    shape.ifPresent(first -> SegyWriter.requireWritable(first.time(0)));
    boolean finished = success.exists() && !unfinished.exists();
    unfinished.touch();
    success.delete();
    try {
      shape.ifPresent(first -> write(cast, encoder, first, settings(rows, old)));
    } catch (Exception failure) {
      if (finished && parts().equals(old)) {
        finish();
      }
      throw failure;
    }
    if (mode == SaveMode.Overwrite) {
      old.forEach(Location::delete);
    }
    finish();
  }

  private void finish() {
    unfinished.delete();
    success.touch();
  }

  private void requireUsable(SaveMode mode) {
    if (!folder.exists()) {
      return;
    }
    if (!folder.isFolder()) {
      throw new InputException(folder.name(), "this is a file", "Name a folder for the parts");
    }
    if (mode == SaveMode.ErrorIfExists) {
      throw new InputException(
          folder.name(),
          "this folder exists",
          "Choose another, or set the mode to overwrite or append");
    }
    if (mode == SaveMode.Append && unfinished.exists()) {
      throw new InputException(
          folder.name(),
          "an earlier save to this folder has not finished",
          "Let it finish, or set the mode to overwrite");
    }
    for (Location file : folder.list()) {
      if (FileSet.holdsTraces(file) && !isPart(file)) {
        throw new InputException(
            file.name(),
            "no DataFrame wrote this file, and it would be read together with the parts",
            "Choose another folder, or move the file");
      }
    }
  }

  private List<Location> parts() {
    return folder.list().stream().filter(PartFolder::isPart).toList();
  }

  private static boolean isPart(Location file) {
    return PartFormat.NAME.matcher(file.fileName()).matches();
  }

  private Configuration settings(Dataset<Row> rows, List<Location> old) {
    var settings = new Configuration(rows.sparkSession().sparkContext().hadoopConfiguration());
    int last =
        old.stream()
            .map(part -> PartFormat.NAME.matcher(part.fileName()).replaceFirst("$1"))
            .mapToInt(Integer::parseInt)
            .max()
            .orElse(-1);
    settings.setInt(PartFormat.SAVE, last + 1);
    // Hadoop drops an empty value on the way to the executors.
    settings.set(PartFormat.TEXT, String.join("\n", options.text()) + "\n");
    settings.setBoolean("mapreduce.fileoutputcommitter.marksuccessfuljobs", false);
    // No .crc file beside each part.
    settings.set("fs.file.impl", RawLocalFileSystem.class.getName());
    settings.setBoolean("fs.file.impl.disable.cache", true);
    return settings;
  }

  private void write(
      JavaRDD<InternalRow> rows, RowEncoder encoder, Shape shape, Configuration settings) {
    String name = folder.name();
    rows.mapPartitionsToPair(partition -> traces(partition, encoder, shape, name))
        .saveAsNewAPIHadoopFile(
            name.startsWith("/") ? new Path("file", null, name).toString() : name,
            NullWritable.class,
            Trace.class,
            PartFormat.class,
            settings);
  }

  private static Iterator<Tuple2<NullWritable, Trace>> traces(
      Iterator<InternalRow> rows, RowEncoder encoder, Shape shape, String folder) {
    Function<InternalRow, Trace> encoding = encoder.encoding();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return rows.hasNext();
      }

      @Override
      public Tuple2<NullWritable, Trace> next() {
        Trace trace = encoding.apply(rows.next());
        shape.requireSame(trace.shape(), folder);
        return new Tuple2<>(NullWritable.get(), trace);
      }
    };
  }
}
