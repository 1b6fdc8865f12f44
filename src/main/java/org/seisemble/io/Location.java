package org.seisemble.io;

import java.io.BufferedOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.seisemble.core.InputException;

/**
 * A file or folder on any store that Hadoop can reach.
 *
 * @param name an absolute local path, or a URI such as {@code hdfs://host/data/line.sgy}
 */
public record Location(String name) implements Serializable {
  private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/.*");
  private static final Pattern DRAFT = Pattern.compile("\\..+\\.[0-9a-f-]{36}\\.tmp");

  /** Writes the content of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Returns the location that a user's text names. Text with no scheme is a local path. */
  public static Location of(String text) {
    Credentials.refuseIn(text, text);
    try {
      return SCHEME.matcher(text).matches() ? new Location(text) : of(java.nio.file.Path.of(text));
    } catch (InvalidPathException e) {
      throw new InputException(
          text,
          "Java cannot spell this path in the system's character set",
          "Set a UTF-8 locale, such as LC_ALL=C.UTF-8, or rename the file");
    }
  }

  /** Returns the location of a local path. */
  public static Location of(java.nio.file.Path path) {
    return new Location(path.toAbsolutePath().normalize().toString());
  }

  /** Returns what a path names when it starts from this folder. */
  public Location resolve(String path) {
    return path.startsWith("/") || SCHEME.matcher(path).matches()
        ? of(path)
        : of(name + (name.endsWith("/") ? "" : "/") + path);
  }

  /** Returns the folder that holds this. */
  public Location parent() {
    return new Location(name.substring(0, Math.max(1, name.lastIndexOf('/'))));
  }

  /** Returns the last part of the name. */
  public String fileName() {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  /** Tells whether a file or folder is there. */
  public boolean exists() {
    try {
      return store().exists(path());
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Tells whether a folder is there. */
  public boolean isFolder() {
    return exists() && status().isDirectory();
  }

  /** Returns the file's size in bytes, or throws the input error where there is no such file. */
  public long size() {
    FileStatus status = status();
    if (status.isDirectory()) {
      throw new InputException(name, "this is a folder, not a file", "Name a file inside it");
    }
    return status.getLen();
  }

  /** Returns when the file last changed, in milliseconds since 1970. */
  public long modified() {
    return status().getModificationTime();
  }

  /** Opens the file, or throws the input error where it is missing or unreadable. */
  public FSDataInputStream open() {
    size();
    try {
      return store().open(path(), 1 << 16);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /**
   * Writes the file so that it is never seen in part: under another name and then renamed, or on
   * S3, where a rename is a copy and an object appears only when its upload is complete, in place.
   */
  public void write(Content content) {
    if (!upload(content, () -> false)) {
      writeDraft(content, this::hasBytesOf);
    }
  }

  /**
   * The same, where a file that is already there may serve as well. Most stores must remove a file
   * to replace it, and a second attempt at a task would then take it from under its readers.
   *
   * @param serves tells that
   */
  public void write(Content content, BooleanSupplier serves) {
    if (!upload(content, serves)) {
      writeDraft(content, draft -> serves.getAsBoolean());
    }
  }

  /** Returns false, with nothing done, on a store that cannot give up an unfinished file. */
  private boolean upload(Content content, BooleanSupplier serves) {
    try {
      FileSystem store = store();
      if (!store.hasPathCapability(path(), CommonPathCapabilities.ABORTABLE_STREAM)) {
        return false;
      }
      FSDataOutputStream object = store.create(path());
      boolean wanted = false;
      try {
        OutputStream out =
            new BufferedOutputStream(object, 1 << 16) {
              @Override
              public void close() {
                // Content that closes its stream as it fails must not complete the upload.
              }
            };
        content.writeTo(out);
        out.flush();
        wanted = !(store.exists(path()) && serves.getAsBoolean());
      } finally {
        if (!wanted) {
          object.abort();
        }
      }
      object.close();
      return true;
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private void writeDraft(Content content, Predicate<Location> serves) {
    Location draft = parent().resolve("." + fileName() + "." + UUID.randomUUID() + ".tmp");
    try {
      FileSystem store = store();
      try {
        try (OutputStream out = new BufferedOutputStream(store.create(draft.path()), 1 << 16)) {
          content.writeTo(out);
        }
        if (!rename(draft)
            && !(store.exists(path())
                && (serves.test(draft) || (store.delete(path(), false) && rename(draft))))) {
          throw new IOException("the store refused to rename " + draft.fileName());
        }
      } finally {
        store.delete(draft.path(), false);
      }
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private boolean rename(Location draft) throws IOException {
    try {
      return !isFolder() && store().rename(draft.path(), path());
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  private boolean hasBytesOf(Location other) {
    try (InputStream own = open();
        InputStream theirs = other.open()) {
      for (long left = Math.max(size(), other.size()); left > 0; left -= 1 << 16) {
        if (!Arrays.equals(own.readNBytes(1 << 16), theirs.readNBytes(1 << 16))) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  /** Makes an empty file. */
  public void touch() {
    try {
      store().create(path()).close();
    } catch (IOException e) {
      throw unwritable(e);
    }
  }

  private UncheckedIOException unwritable(IOException cause) {
    return new UncheckedIOException("cannot write " + name + ": " + firstLine(cause), cause);
  }

  /** A remote store's message goes on with the server's stack trace. */
  private static String firstLine(IOException fault) {
    return String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
  }

  /** Returns a small file's content. */
  public byte[] bytes() {
    try (InputStream in = open()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Returns what killed writes of this file left behind. */
  public List<Location> drafts() {
    return parent().list().stream()
        .filter(file -> file.isDraft() && file.fileName().startsWith("." + fileName() + "."))
        .toList();
  }

  /** Tells whether this is what a killed {@link #write} left behind. */
  public boolean isDraft() {
    return DRAFT.matcher(fileName()).matches();
  }

  /** Returns what this folder holds, by name; nothing where there is no such folder. */
  public List<Location> list() {
    if (!isFolder()) {
      return List.of();
    }
    try {
      return Arrays.stream(store().listStatus(path()))
          .map(status -> resolve(status.getPath().getName()))
          .sorted(Comparator.comparing(Location::name))
          .toList();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Removes this file, or this folder if it is empty. */
  public void delete() {
    try {
      if (list().isEmpty()) {
        store().delete(path(), false);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot remove " + name + ": " + e.getMessage(), e);
    }
  }

  @Override
  public String toString() {
    return name;
  }

  private FileStatus status() {
    try {
      return store().getFileStatus(path());
    } catch (FileNotFoundException e) {
      throw new InputException(name, "there is no such file", "Check the path");
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private RuntimeException unreadable(IOException cause) {
    if (Stores.isOutage(cause)) {
      return new UncheckedIOException("cannot reach " + name + ": " + firstLine(cause), cause);
    }
    return new InputException(
        name, "it cannot be read (" + firstLine(cause) + ")", "Check the path and its permissions");
  }

  Path path() {
    try {
      return name.startsWith("/") ? new Path("file", null, name) : new Path(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(name, "this is not a valid URI", "Write scheme://host/path");
    }
  }

  FileSystem store() throws IOException {
    return Stores.holding(path());
  }
}
