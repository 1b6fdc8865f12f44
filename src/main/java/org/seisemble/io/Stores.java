package org.seisemble.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketException;
import java.net.URI;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.fs.permission.FsPermission;
import org.seisemble.core.InputException;

/** This process's Hadoop file systems. */
public final class Stores {
  private static final String PREFIX = "spark.hadoop.";
  private static final Map<String, String> SETTINGS = new ConcurrentHashMap<>();
  private static final FileSystem LOCAL = new LocalDisk();

  /** These belong to connectors that may not be on the class path. */
  private static final Set<String> OUTAGES =
      Set.of(
          "NoHttpResponseException",
          "ConnectionClosedException",
          "HttpChannelEOFException",
          "AWSServiceThrottledException",
          "AWSStatus500Exception",
          "SafeModeException");

  static {
    // spark-submit hands its settings to the driver as system properties.
    for (String key : System.getProperties().stringPropertyNames()) {
      configure(key, System.getProperty(key, ""));
    }
  }

  private Stores() {}

  /** Takes up a Spark setting if it is one for Hadoop, such as a store's credentials. */
  public static void configure(String sparkKey, String value) {
    if (sparkKey.startsWith(PREFIX)) {
      Credentials.notice(sparkKey, value);
      SETTINGS.put(sparkKey.substring(PREFIX.length()), value);
    }
  }

  /** Tells whether a fault is that of a store which is down or busy, so that a retry may help. */
  public static boolean isOutage(Throwable fault) {
    return fault instanceof SocketException
        || fault instanceof InterruptedIOException
        || OUTAGES.contains(fault.getClass().getSimpleName())
        || (fault.getCause() != null && isOutage(fault.getCause()));
  }

  static FileSystem holding(Path path) throws IOException {
    if ("file".equals(path.toUri().getScheme())) {
      return LOCAL;
    }
    try {
      return path.getFileSystem(Remote.CONFIGURATION);
    } catch (UnsupportedFileSystemException e) {
      throw noConnector(path);
    } catch (RuntimeException e) {
      // Hadoop wraps a connector's missing class, and a host that it cannot find.
      if (e.getCause() instanceof ClassNotFoundException) {
        throw noConnector(path);
      }
      throw new IOException(e.getMessage(), e);
    }
  }

  private static InputException noConnector(Path path) {
    return new InputException(
        path.toString(),
        "this Spark has no connector for " + path.toUri().getScheme() + ": paths",
        "Check the scheme, or use the spark-submit of a Spark that has the connector");
  }

  /** Made on first use, since reading Hadoop's defaults takes longer than most commands. */
  private static final class Remote {
    static final Configuration CONFIGURATION = new Configuration();

    static {
      // HDFS sleeps for 400 ms when a file that it closes is not yet reported, which is longer than
      // most tasks. The longest wait in all stays the same.
      String closing = "dfs.client.block.write.locateFollowingBlock.";
      if (CONFIGURATION.getInt(closing + "initial.delay.ms", 400) == 400) {
        CONFIGURATION.setInt(closing + "initial.delay.ms", 25);
        CONFIGURATION.setInt(closing + "retries", CONFIGURATION.getInt(closing + "retries", 5) + 4);
      }
      SETTINGS.forEach(CONFIGURATION::set);
      CONFIGURATION.forEach(setting -> Credentials.notice(setting.getKey(), setting.getValue()));
    }
  }

  /** The local disk, without .crc files beside results and without a chmod process per file. */
  private static final class LocalDisk extends RawLocalFileSystem {
    LocalDisk() {
      Configuration none = new Configuration(false);
      setConf(none);
      try {
        initialize(URI.create("file:///"), none);
      } catch (IOException e) {
        throw new IllegalStateException("the local file system is not available", e);
      }
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {
      // New files keep what the user's umask gives them.
    }
  }
}
