package org.seisemble.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.Path;

/**
 * A large file whose parts several processes write at once. It is a header and then a body of known
 * size. What is finished stays in a work folder, so that a killed write resumes, and the target can
 * be read only once every part is there.
 *
 * @param work a folder that serves this content of this file, and nothing else
 * @param partBytes the size of each part of the body but the last
 */
public record FileAssembly(
    Location target, Location work, Way way, byte[] header, long bodyBytes, long partBytes) {
  private static final String PART = "part-\\d{5}\\.sgy";

  /** How the parts become one result. */
  public enum Way {
    /** Each is written at its place in a draft, which is then renamed. */
    POSITIONED,
    /** Each is a file, and the store chains their blocks. */
    CONCATENATED,
    /** Each stays a file with its own copy of the header, in a folder of the target's name. */
    FOLDER;

    /** Returns the best way that a file's store has. */
    public static Way of(Location file) {
      try {
        if ("file".equals(file.path().toUri().getScheme())) {
          return POSITIONED;
        }
        return file.store().hasPathCapability(file.path(), CommonPathCapabilities.FS_CONCAT)
            ? CONCATENATED
            : FOLDER;
      } catch (IOException e) {
        throw unwritable(file, e);
      }
    }
  }

  /** Returns how many parts there are. */
  public int parts() {
    return (int) ((bodyBytes - 1) / partBytes + 1);
  }

  /** Prepares the write, or takes up a killed one, and returns the parts that are still to do. */
  public List<Integer> begin() {
    if (way == Way.FOLDER) {
      if (target.exists() && !target.isFolder()) {
        target.delete();
      }
      target.resolve(FileSet.UNFINISHED).touch();
    } else if (way == Way.POSITIONED && !draft().exists()) {
      removeWork(work);
      draft().write(out -> out.write(header));
    } else if (way == Way.CONCATENATED && draft().exists()) {
      if (isJoined()) {
        return List.of();
      }
      draft().delete();
    }
    Set<Location> marks = Set.copyOf(work.list());
    Set<Location> files = way == Way.FOLDER ? Set.copyOf(target.list()) : marks;
    return IntStream.range(0, parts())
        .filter(
            p -> !marks.contains(mark(p)) || (way != Way.POSITIONED && !files.contains(file(p))))
        .boxed()
        .toList();
  }

  /** Writes one part of the body. Two attempts at it may run at once. */
  public void write(int part, Location.Content body) {
    if (way == Way.POSITIONED) {
      try (FileChannel channel = FileChannel.open(local(draft()), StandardOpenOption.WRITE)) {
        long start = header.length + part * partBytes;
        OutputStream out =
            new BufferedOutputStream(Channels.newOutputStream(channel.position(start)), 1 << 20);
        body.writeTo(out);
        out.flush();
        requireSize(part, channel.position() - start);
        // After a power cut, a mark must not stand for bytes that never reached the disk.
        channel.force(false);
      } catch (IOException e) {
        throw unwritable(target, e);
      }
    } else {
      int headerBytes = way == Way.FOLDER || part == 0 ? header.length : 0;
      file(part)
          .write(
              out -> {
                out.write(header, 0, headerBytes);
                body.writeTo(out);
              });
      requireSize(part, file(part).size() - headerBytes);
    }
    mark(part).touch();
  }

  private void requireSize(int part, long written) {
    long wanted = Math.min(partBytes, bodyBytes - part * partBytes);
    if (written != wanted) {
      throw new IllegalStateException(
          "part " + part + " of " + target + " has " + written + " bytes, not " + wanted);
    }
  }

  /** Makes the result readable, once every part has been written. */
  public void finish() {
    try {
      if (way == Way.FOLDER) {
        Set<Location> own = Set.copyOf(IntStream.range(0, parts()).mapToObj(this::file).toList());
        target.list().stream()
            .filter(file -> isPart(file) && !own.contains(file))
            .forEach(Location::delete);
        target.resolve(FileSet.UNFINISHED).delete();
      } else {
        if (way == Way.CONCATENATED && !isJoined()) {
          concatenate();
        }
        if (!isJoined()) {
          draft().delete();
          throw new IOException("its draft in " + work + " was cut short, and has been removed");
        }
        removeParts(target);
        target.store().mkdirs(target.parent().path());
        publish();
      }
    } catch (IOException e) {
      throw unwritable(target, e);
    }
    removeWork(work);
  }

  private boolean isJoined() {
    return draft().exists() && draft().size() == header.length + bodyBytes;
  }

  /**
   * HDFS refuses to chain blocks in an encrypted folder, for one, and the parts are then copied.
   */
  private void concatenate() throws IOException {
    rename(file(0), draft());
    List<Location> rest = IntStream.range(1, parts()).mapToObj(this::file).toList();
    try {
      work.store().concat(draft().path(), rest.stream().map(Location::path).toArray(Path[]::new));
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException refused) {
      if (!isJoined()) {
        rename(draft(), file(0));
        copy(IntStream.range(0, parts()).mapToObj(this::file).toList(), draft());
      }
    }
  }

  private void publish() throws IOException {
    if (way == Way.CONCATENATED) {
      target.delete();
      rename(draft(), target);
      return;
    }
    try {
      Files.move(local(draft()), local(target), StandardCopyOption.ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException onAnotherDisk) {
      copy(List.of(draft()), target);
    }
  }

  private static void rename(Location from, Location to) throws IOException {
    if (!from.store().rename(from.path(), to.path())) {
      throw new IOException("the store refused to rename " + from);
    }
  }

  private static void copy(List<Location> files, Location to) {
    to.write(
        out -> {
          for (Location file : files) {
            try (InputStream in = file.open()) {
              in.transferTo(out);
            }
          }
        });
  }

  /** Removes a result if it is a folder of parts. Other files in it stay. */
  public static void removeParts(Location result) {
    if (result.isFolder()) {
      Location mark = result.resolve(FileSet.UNFINISHED);
      mark.touch();
      result.list().stream().filter(FileAssembly::isPart).forEach(Location::delete);
      removeWork(result.resolve(FileSet.INDEX));
      mark.delete();
      result.delete();
    }
  }

  /** Removes a work folder, or a folder of them, with all that it holds. */
  public static void removeWork(Location folder) {
    try {
      folder.store().delete(folder.path(), true);
    } catch (IOException e) {
      throw unwritable(folder, e);
    }
  }

  private static boolean isPart(Location file) {
    return file.fileName().matches(PART) || file.isDraft();
  }

  private Location draft() {
    return work.resolve("draft");
  }

  private Location mark(int part) {
    return work.resolve("done-" + part);
  }

  private Location file(int part) {
    return way == Way.FOLDER
        ? target.resolve(String.format(Locale.ROOT, "part-%05d.sgy", part))
        : work.resolve("bytes-" + part);
  }

  private static java.nio.file.Path local(Location file) {
    return java.nio.file.Path.of(file.path().toUri().getPath());
  }

  private static UncheckedIOException unwritable(Location file, IOException cause) {
    return new UncheckedIOException(
        "cannot write " + file + ": " + cause.toString().lines().findFirst().orElse(""), cause);
  }
}
