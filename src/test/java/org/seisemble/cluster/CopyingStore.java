package org.seisemble.cluster;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local disk under copying: paths, as a store with no atomic rename. It can stop halfway
 * through a copy, and then change nothing more.
 */
public final class CopyingStore extends RawLocalFileSystem {
  /** The store stops in the copy of the next file whose name matches. */
  static volatile String stopAt = "";

  static volatile boolean stopped;

  @Override
  public String getScheme() {
    return "copying";
  }

  @Override
  public URI getUri() {
    return URI.create("copying:///");
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    File file = pathToFile(path);
    if (!file.exists()) {
      throw new FileNotFoundException(path.toString());
    }
    return new FileStatus(file.length(), file.isDirectory(), 1, 4096, file.lastModified(), path);
  }

  @Override
  public FSDataOutputStream create(Path path) throws IOException {
    requireUp();
    return super.create(path);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    requireUp();
    if (exists(to)) {
      return false;
    }
    byte[] bytes = Files.readAllBytes(pathToFile(from).toPath());
    boolean stops = to.getName().matches(stopAt);
    stopped |= stops;
    Files.write(pathToFile(to).toPath(), stops ? Arrays.copyOf(bytes, bytes.length / 2) : bytes);
    return delete(from, false);
  }

  /** Lock files still go, as they do when the process that made them has ended. */
  @Override
  public boolean delete(Path path, boolean recursive) throws IOException {
    if (!path.getName().endsWith(".lock")) {
      requireUp();
    }
    return super.delete(path, recursive);
  }

  private static void requireUp() throws IOException {
    if (stopped) {
      throw new IOException("No space left on device");
    }
  }
}
