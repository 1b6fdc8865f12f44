package org.seisemble.run;

import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.spark.Progress;

/**
 * Keeps two runs out of one folder, on any store whose listings show what was just written.
 *
 * <p>A run first makes an empty file of its own, and then looks for others', so of two runs at
 * least one sees the other. The name holds a count that rises while the run lives. A file whose
 * count stands still, or whose process on this host has gone, was left by a dead run.
 */
final class RunLock implements AutoCloseable {
  private static final Duration BEAT = Duration.ofSeconds(2);
  private static final int BEATS_TO_WAIT = 15;
  private static final Pattern NAME =
      Pattern.compile("\\.run_([\\w.-]*)_(\\d{1,18})_[0-9a-f-]{36}_\\d+\\.lock");
  private static final String HOST = host();

  private final Location folder;
  private final String stem =
      ".run_" + HOST + "_" + ProcessHandle.current().pid() + "_" + UUID.randomUUID() + "_";
  private final Thread owner = Thread.currentThread();
  private final ScheduledExecutorService heart = Executors.newSingleThreadScheduledExecutor();
  private long count;
  private boolean closed;
  private boolean lost;

  private RunLock(Location folder) {
    this.folder = folder;
  }

  /** Takes a folder, or throws the input error. */
  static RunLock take(Location folder, Progress progress) {
    return take(folder, progress, BEAT);
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  static RunLock take(Location folder, Progress progress, Duration beat) {
    ResultFolder.requireFolder(folder);
    RunLock lock = new RunLock(folder);
    try {
      lock.file().touch();
      lock.heart.scheduleWithFixedDelay(
          lock::beat, beat.toMillis(), beat.toMillis(), TimeUnit.MILLISECONDS);
      lock.outwait(progress, beat);
      return lock;
    } catch (RuntimeException e) {
      lock.close();
      throw e instanceof UncheckedIOException ? ResultFolder.unwritable(folder, e) : e;
    }
  }

  private synchronized Location file() {
    return folder.resolve(stem + count + ".lock");
  }

  private List<Location> others() {
    return folder.list().stream()
        .filter(
            file -> NAME.matcher(file.fileName()).matches() && !file.fileName().startsWith(stem))
        .toList();
  }

  private void outwait(Progress progress, Duration beat) {
    others().stream().filter(RunLock::endedHere).forEach(Location::delete);
    List<Location> first = others();
    if (!first.isEmpty()) {
      progress.note("Another run has marked " + folder + ". Waiting to see whether it is alive.");
    }
    for (int waited = 0; waited < BEATS_TO_WAIT && !first.isEmpty(); waited++) {
      List<Location> now = others();
      if (now.isEmpty()) {
        return;
      }
      for (Location file : now) {
        Matcher name = NAME.matcher(file.fileName());
        if (!first.contains(file) && name.matches()) {
          throw new InputException(
              folder.name(),
              "another run is at work here (process "
                  + name.group(2)
                  + " on "
                  + name.group(1)
                  + ")",
              "Wait for it to end, or choose another --out");
        }
      }
      LockSupport.parkNanos(beat.toNanos());
    }
    first.forEach(Location::delete);
  }

  private static boolean endedHere(Location file) {
    Matcher name = NAME.matcher(file.fileName());
    return name.matches()
        && !HOST.isEmpty()
        && name.group(1).equals(HOST)
        && ProcessHandle.of(Long.parseLong(name.group(2))).isEmpty();
  }

  private synchronized void beat() {
    try {
      Location old = file();
      if (closed || lost) {
        return;
      }
      if (!old.exists()) {
        lost = true;
        owner.interrupt();
        return;
      }
      folder.resolve(stem + (count + 1) + ".lock").touch();
      count++;
      old.delete();
    } catch (UncheckedIOException | InputException unreachable) {
      // The next beat tries again, and the run's own writes report a store that stays away.
    }
  }

  /** Stops a run that was silent for so long that another took its folder. */
  synchronized void requireHeld() {
    if (lost || !file().exists()) {
      lost = true;
      Thread.interrupted();
      throw new InputException(
          folder.name(),
          "another run took this folder, or it was removed, while this one worked",
          "Run one job in it at a time");
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    heart.shutdown();
    try {
      folder.list().stream()
          .filter(file -> file.fileName().startsWith(stem))
          .forEach(Location::delete);
    } catch (UncheckedIOException | InputException unreachable) {
      // The next run finds that this one has ended.
    }
  }

  private static String host() {
    try {
      return InetAddress.getLocalHost().getHostName().replaceAll("[^\\w.-]", "-");
    } catch (UnknownHostException e) {
      return "";
    }
  }
}
