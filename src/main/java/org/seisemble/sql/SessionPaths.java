package org.seisemble.sql;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkEnv;
import org.apache.spark.sql.SparkSession;
import org.seisemble.io.Location;
import org.seisemble.io.Stores;

/** Makes paths mean here what they mean to the session's other formats. */
final class SessionPaths {
  private SessionPaths() {}

  /** Takes up the application's settings for Hadoop, on the driver or on an executor. */
  static void configureStores() {
    for (var setting : SparkEnv.get().conf().getAll()) {
      Stores.configure(setting._1(), setting._2());
    }
  }

  /** Returns what a path names. One with no scheme is on Hadoop's default file system. */
  static Location locate(String text) {
    configureStores();
    var hadoop = SparkSession.active().sparkContext().hadoopConfiguration();
    if (text.matches("[A-Za-z][A-Za-z0-9+.-]+:/.*")) {
      return Location.of(text.startsWith("file:") ? new Path(text).toUri().getPath() : text);
    }
    if ("file".equals(FileSystem.getDefaultUri(hadoop).getScheme())) {
      return Location.of(text);
    }
    try {
      return Location.of(FileSystem.get(hadoop).makeQualified(new Path(text)).toString());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot reach " + text + ": " + e.getMessage(), e);
    }
  }
}
