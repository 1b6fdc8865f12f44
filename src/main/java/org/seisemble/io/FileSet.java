package org.seisemble.io;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;

/**
 * The files that make up one survey.
 *
 * @param entries the files, folders and patterns as they were named
 * @param files what those stand for, in order; at least one
 */
public record FileSet(List<Location> entries, List<Location> files) implements Serializable {
  /** The file that lies in a folder of parts until all of them are written. */
  public static final String UNFINISHED = "_WRITING";

  /** The folder beside a large input that holds its header index. */
  public static final String INDEX = ".seisemble-index";

  /** Spark's own writers keep a folder of this name until they commit. */
  private static final String UNCOMMITTED = "_temporary";

  private static final Pattern TRACES = Pattern.compile("(?is)[^._].*\\.(sgy|segy|seg|su)");
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final int LONGEST_NUMBER = 20;

  /** Copies the lists. */
  public FileSet {
    entries = List.copyOf(entries);
    files = List.copyOf(files);
  }

  /**
   * Finds the files, or throws the input error. Entries keep their order. A folder stands for its
   * SEG-Y and SU files, and a path with * or ? for the files that match, by name and with numbers
   * in numerical order.
   */
  public static FileSet of(List<Location> entries) {
    if (entries.isEmpty()) {
      throw new IllegalArgumentException("name at least one file");
    }
    List<Location> files = new ArrayList<>();
    Set<Location> seen = new HashSet<>();
    for (Location entry : entries) {
      for (Location file : filesOf(entry)) {
        if (!seen.add(file)) {
          throw new InputException(
              file.name(), "this file is named twice in one survey", "Name each file once");
        }
        files.add(file);
      }
    }
    return new FileSet(entries, files);
  }

  private static List<Location> filesOf(Location entry) {
    boolean folder = entry.isFolder();
    if (!folder && (!isPattern(entry.name()) || entry.exists())) {
      return List.of(entry);
    }
    List<Location> found =
        folder
            ? entry.list().stream().filter(FileSet::holdsTraces).toList()
            : matching(entry).stream().filter(f -> !f.fileName().startsWith("_")).toList();
    (folder ? List.of(entry) : found.stream().map(Location::parent).distinct().toList())
        .forEach(FileSet::requireFinished);
    List<Location> files =
        Requests.each(found, FileSet::standingFor).stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparing(FileSet::padded))
            .toList();
    if (files.isEmpty()) {
      throw folder
          ? new InputException(
              entry.name(),
              "this folder holds no file whose name ends in .sgy, .segy, .seg or .su",
              "Name a file, or a pattern such as " + entry.fileName() + "/*.dat")
          : new InputException(entry.name(), "no file matches this pattern", "Check the pattern");
    }
    return files;
  }

  /** A folder that is named as SEG-Y is a result in parts. Any other is passed over. */
  private static List<Location> standingFor(Location found) {
    return !found.isFolder() ? List.of(found) : holdsTraces(found) ? filesOf(found) : List.of();
  }

  /** Returns the bytes in some files. */
  public static long size(List<Location> files) {
    return Requests.each(files, Location::size).stream().reduce(0L, Long::sum);
  }

  private static void requireFinished(Location folder) {
    for (String mark : List.of(UNFINISHED, UNCOMMITTED)) {
      if (folder.resolve(mark).exists()) {
        throw new InputException(
            folder.name(),
            "this folder holds " + mark + ", so the writing of its parts has not finished",
            "Let the job that writes it finish, or run that job again");
      }
    }
  }

  /** With numbers of one width, shot-9 sorts before shot-10. */
  private static String padded(Location file) {
    return NUMBER
        .matcher(file.name())
        .replaceAll(n -> "0".repeat(Math.max(0, LONGEST_NUMBER - n.group().length())) + n.group());
  }

  /** Tells whether a file is one of those that its folder stands for. */
  public static boolean holdsTraces(Location file) {
    return TRACES.matcher(file.fileName()).matches();
  }

  /** Tells whether a path has * or ?. */
  public static boolean isPattern(String path) {
    return path.contains("*") || path.contains("?");
  }

  /**
   * Returns the files and folders that a pattern matches. Letter case is ignored, as for .sgy and
   * .SGY, and so are hidden files.
   */
  public static List<Location> matching(Location pattern) {
    if (!isPattern(pattern.name())) {
      return pattern.exists() ? List.of(pattern) : List.of();
    }
    Pattern wanted =
        Pattern.compile(
            "(?i)(?!\\.)"
                + Pattern.quote(pattern.fileName())
                    .replace("*", "\\E.*\\Q")
                    .replace("?", "\\E.\\Q"));
    return matching(pattern.parent()).stream()
        .flatMap(folder -> folder.list().stream())
        .filter(file -> wanted.matcher(file.fileName()).matches())
        .toList();
  }

  /** Returns what messages call the survey. For several files it is no path that can be opened. */
  public Location name() {
    return entries.size() == 1
        ? entries.get(0)
        : new Location(files.get(0).name() + " and " + (files.size() - 1) + " more");
  }
}
