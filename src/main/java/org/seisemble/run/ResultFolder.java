package org.seisemble.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.Checksum;
import org.seisemble.io.FileAssembly;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.Stores;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Setting;
import org.seisemble.spark.SegyExport;
import org.seisemble.spark.Store;

/**
 * A result folder. Its manifest says whose members it holds and which files Seisemble wrote, so
 * that a run resumes only its own work and never replaces or removes a file of the user's.
 */
final class ResultFolder {
  static final int FORMAT = 1;
  static final String SUMMARY = "summary.json";
  static final String REPORT = "report.html";
  static final String JOB = "job.conf";
  private static final String SUCCESS = "_SUCCESS";
  private static final String REVISION = "revision";

  private final Location folder;
  private final Location checkpoints;
  private final Location manifestFile;
  private boolean nested = true;

  /**
   * A manifest that names no revision is of the first.
   *
   * @param nested the layout of the {@link Store}; absent, and so false, in the first release's
   */
  record Manifest(
      int format, int revision, boolean nested, List<Setting> settings, List<String> files) {
    Manifest {
      revision = Math.max(1, revision);
    }
  }

  /** What a folder held when a job claimed it. */
  enum Found {
    /** Nothing, or pieces that the job can take up. */
    USABLE,
    /** An older revision's unfinished work, which is now discarded. */
    OLDER_PIECES,
    /** An older revision's finished results. The folder is untouched, and the job must not run. */
    OLDER_RESULTS
  }

  ResultFolder(Location folder) {
    this.folder = folder;
    checkpoints = folder.resolve("checkpoints");
    manifestFile = checkpoints.resolve("manifest.json");
  }

  Store store() {
    return new Store(checkpoints, "", nested);
  }

  /** Tells whether a run has begun here and has not ended well. */
  boolean isUnfinished() {
    return manifestFile.exists() && !folder.resolve(SUCCESS).exists();
  }

  /** Takes the folder for a job, or throws the input error before it has changed anything. */
  Found claim(
      int revision,
      List<Setting> settings,
      List<String> results,
      List<Location> inputs,
      boolean replace) {
    requireFolder(folder);
    Optional<Manifest> earlier = readManifest();
    int stored = earlier.map(Manifest::revision).orElse(revision);
    boolean older = stored < revision && !replace;
    List<String> changed =
        earlier.map(m -> differences(m.settings(), settings, older)).orElse(List.of());
    if (stored > revision && !changed.contains(JobKeys.METHOD.name()) && !replace) {
      throw new InputException(
          folder.name(),
          "a newer Seisemble wrote this folder, with revision "
              + stored
              + " of the method where this one has "
              + revision,
          "Upgrade, choose another --out, or add --overwrite to replace its results");
    }
    if (!changed.isEmpty() && !replace) {
      throw new InputException(
          folder.name(),
          "this folder holds another job's results (" + String.join(", ", changed) + " changed)",
          "Choose another --out, or add --overwrite to replace them");
    }
    if (older && folder.resolve(SUCCESS).exists()) {
      forgetFailure();
      return Found.OLDER_RESULTS;
    }
    List<String> own = earlier.map(Manifest::files).orElse(List.of());
    List<String> files =
        Stream.concat(Stream.of(SUCCESS, SUMMARY, REPORT, JOB), results.stream()).toList();
    refuseToHarm(files, own, inputs);
    if (earlier.isEmpty() && !store().pieces().isEmpty()) {
      throw new InputException(
          checkpoints.name(),
          "it holds files named like stored members, but no manifest that says whose they are",
          "Choose another --out, or move this folder");
    }
    try {
      own.forEach(name -> remove(folder.resolve(name)));
      forgetFailure();
      nested = replace || older || earlier.map(Manifest::nested).orElse(true);
      // The pieces go before the manifest changes, so that a kill leaves none under a wrong name.
      if (replace || older) {
        discardPieces();
      }
      List<Setting> identity = new ArrayList<>(settings);
      if (revision > 1) {
        // The first release reads no revision, but it refuses a folder with a setting that it
        // lacks.
        identity.add(new Setting(REVISION, Integer.toString(revision), true));
      }
      write(manifestFile, Json.of(new Manifest(FORMAT, revision, nested, identity, files)));
      if (earlier.isPresent()) {
        discardDrafts();
      }
      for (String inner : List.of("members", ParquetResults.MEMBERS)) {
        if (own.stream().anyMatch(name -> name.startsWith(inner + "/"))) {
          folder.resolve(inner).delete();
        }
      }
    } catch (UncheckedIOException e) {
      throw unwritable(folder, e);
    }
    return older ? Found.OLDER_PIECES : Found.USABLE;
  }

  /** The parts of an unfinished result stay, for its write to resume. */
  private static void remove(Location result) {
    if (result.isFolder() && !result.resolve(FileSet.UNFINISHED).exists()) {
      FileAssembly.removeParts(result);
    }
    result.delete();
  }

  static void requireFolder(Location folder) {
    if (folder.exists() && !folder.isFolder()) {
      throw new InputException(folder.name(), "this is a file", "Give --out a folder");
    }
  }

  static RuntimeException unwritable(Location folder, RuntimeException cause) {
    if (Stores.isOutage(cause)) {
      return cause;
    }
    return new InputException(
        folder.name(),
        "results cannot be written here (" + cause.getMessage() + ")",
        "Choose another --out");
  }

  /** Marks the folder as finished. A task that Spark killed may have left a draft. */
  void finish() {
    discardDrafts();
    SegyExport.discard(store());
    write(SUCCESS, "");
  }

  private void discardDrafts() {
    for (Location inside :
        List.of(folder, folder.resolve("members"), folder.resolve(ParquetResults.MEMBERS))) {
      inside.list().stream().filter(Location::isDraft).forEach(Location::delete);
    }
    store().discardDrafts();
  }

  private void forgetFailure() {
    Location file = folder.resolve(FailureFile.NAME);
    if (file.exists()) {
      file.delete();
    }
  }

  void discardPieces() {
    SegyExport.discard(store());
    store().discardPieces();
  }

  void write(String name, String text) {
    write(folder.resolve(name), text);
  }

  private static void write(Location file, String text) {
    file.write(out -> out.write(text.getBytes(UTF_8)));
  }

  private void refuseToHarm(List<String> files, List<String> own, List<Location> inputs) {
    List<Location> parents = inputs.stream().map(Location::parent).distinct().toList();
    for (String name : own) {
      if (inputs.contains(folder.resolve(name)) || parents.contains(folder.resolve(name))) {
        throw new InputException(
            folder.resolve(name).name(),
            "this input is also a result that the run would replace",
            "Choose another --out");
      }
    }
    for (String name : files) {
      if (folder.resolve(name).exists() && !own.contains(name)) {
        throw new InputException(
            folder.resolve(name).name(),
            "a result would replace this file, which no run in this folder wrote",
            "Choose another --out, or move the file");
      }
    }
  }

  /**
   * On a store with no atomic rename, a killed run may leave the manifest whole only as its draft.
   */
  private Optional<Manifest> readManifest() {
    Optional<Manifest> manifest =
        parse(manifestFile)
            .or(
                () ->
                    manifestFile.drafts().stream()
                        .flatMap(draft -> parse(draft).stream())
                        .findFirst());
    if (manifest.isEmpty() && manifestFile.exists()) {
      throw new InputException(
          manifestFile.name(),
          "this file is damaged, so it is unknown whose results the folder holds",
          "Choose another --out, or remove the folder");
    }
    if (manifest.isPresent() && manifest.get().format() > FORMAT) {
      throw new InputException(
          folder.name(), "a newer Seisemble wrote this folder", "Upgrade, or use another --out");
    }
    return manifest;
  }

  /**
   * Returns nothing for a file that is missing or damaged, or that lists files outside the folder.
   */
  private static Optional<Manifest> parse(Location file) {
    if (!file.exists()) {
      return Optional.empty();
    }
    try {
      return Optional.of(Json.parse(new String(file.bytes(), UTF_8), Manifest.class))
          .filter(
              manifest ->
                  manifest.format() > FORMAT
                      || manifest.files().stream()
                          .allMatch(name -> name.matches("\\w[\\w.-]*(/\\w[\\w.-]*)?")));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  /**
   * A key that a later release adds, and that the job leaves alone, is no difference. Nor is a
   * default that an older revision had, since none of its pieces is taken up.
   */
  private static List<String> differences(List<Setting> then, List<Setting> now, boolean older) {
    List<String> keys = new ArrayList<>();
    for (Setting old : then) {
      Optional<Setting> same = now.stream().filter(s -> s.key().equals(old.key())).findFirst();
      boolean leftAlone = !old.stated() && same.filter(Setting::stated).isEmpty();
      if (!old.key().equals(REVISION)
          && !(older && leftAlone)
          && same.filter(s -> Checksum.same(s.value(), old.value())).isEmpty()) {
        keys.add(old.key());
      }
    }
    for (Setting setting : now) {
      if (setting.stated() && then.stream().noneMatch(old -> old.key().equals(setting.key()))) {
        keys.add(setting.key());
      }
    }
    return keys;
  }
}
