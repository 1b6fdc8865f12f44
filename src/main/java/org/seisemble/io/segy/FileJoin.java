package org.seisemble.io.segy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;

/** Describes several files as one survey, and names those that disagree with the rest. */
final class FileJoin {
  private static final int MOST_NAMED = 5;

  private FileJoin() {}

  /** Joins files in order, or throws the input error. The textual header is the first one's. */
  static SegyFile of(Location name, List<SegyFile> files) {
    List<SegyFile> parts = files.stream().filter(file -> file.traces() > 0).toList();
    if (parts.isEmpty()) {
      return files.get(0);
    }
    require(name, parts, file -> Wording.count(file.samples(), "sample") + " a trace");
    require(
        name,
        parts,
        file -> "an interval of " + Wording.digits(file.intervalMicroseconds() / 1000, 7) + " ms");
    require(
        name,
        parts.stream().filter(file -> !file.su()).toList(),
        file -> file.feet() ? "lengths in feet" : "lengths in metres");
    long traces = parts.stream().mapToLong(SegyFile::traces).sum();
    if (traces > Integer.MAX_VALUE) {
      throw new InputException(
          name.name(), "its files have " + traces + " traces, which is too many", "Name fewer");
    }
    SegyFile first = parts.get(0);
    return new SegyFile(
        name,
        (int) traces,
        first.samples(),
        first.intervalMicroseconds(),
        parts.stream().anyMatch(SegyFile::feet),
        Wording.count(parts.size(), "file")
            + " of "
            + parts.stream()
                .map(SegyFile::description)
                .distinct()
                .collect(Collectors.joining(", and of ")),
        first.text(),
        warnings(name, files, parts),
        first.format(),
        first.littleEndian(),
        first.firstTraceOffset(),
        first.headerBytes(),
        first.statedSamples(),
        first.recording(),
        List.of(),
        null,
        parts.stream().map(SegyFile::withoutWords).toList());
  }

  private static List<String> warnings(Location name, List<SegyFile> files, List<SegyFile> parts) {
    List<String> own = parts.stream().flatMap(file -> file.warnings().stream()).toList();
    List<String> warnings = new ArrayList<>(own.stream().limit(MOST_NAMED).toList());
    if (own.size() > MOST_NAMED) {
      warnings.add(
          name.fileName()
              + ": its files have "
              + Wording.count(own.size() - MOST_NAMED, "more warning")
              + ". Inspect a file to see its own.");
    }
    if (parts.size() < files.size()) {
      warnings.add(
          "There are no traces in "
              + names(files.stream().filter(file -> file.traces() == 0).toList())
              + ".");
    }
    List<Function<SegyFile, String>> doubts =
        List.of(
            file -> file.format().integral() ? "integer samples" : "floating-point samples",
            file -> "polarity code " + file.recording().polarity(),
            file -> "amplitude recovery code " + file.recording().amplitudeRecovery());
    for (Function<SegyFile, String> doubt : doubts) {
      disagreement(parts, doubt)
          .ifPresent(
              words ->
                  warnings.add(
                      name.fileName() + ": " + words + ". Their samples are used as they are."));
    }
    return warnings;
  }

  private static void require(
      Location name, List<SegyFile> parts, Function<SegyFile, String> property) {
    Optional<String> words = disagreement(parts, property);
    if (words.isPresent()) {
      throw new InputException(
          name.name(), words.get(), "Leave out the odd files, or convert them to match the rest");
    }
  }

  /** Names the files of each value of a property, the rarest first. */
  private static Optional<String> disagreement(
      List<SegyFile> parts, Function<SegyFile, String> property) {
    Map<String, List<SegyFile>> groups =
        parts.stream()
            .collect(Collectors.groupingBy(property, LinkedHashMap::new, Collectors.toList()));
    return groups.size() < 2
        ? Optional.empty()
        : Optional.of(
            groups.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> group.getValue().size()))
                .limit(MOST_NAMED)
                .map(group -> group.getKey() + " in " + names(group.getValue()))
                .collect(Collectors.joining("; ", "the files disagree, with ", "")));
  }

  private static String names(List<SegyFile> files) {
    boolean alike =
        files.stream().map(file -> file.location().fileName()).distinct().count() < files.size();
    return files.stream()
            .limit(MOST_NAMED)
            .map(file -> alike ? file.location().name() : file.location().fileName())
            .collect(Collectors.joining(", "))
        + (files.size() > MOST_NAMED ? " and " + (files.size() - MOST_NAMED) + " more" : "");
  }
}
