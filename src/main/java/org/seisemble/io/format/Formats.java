package org.seisemble.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.array.NpyFile;
import org.seisemble.io.format.FileFormat.Kind;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.ZmapPoints;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.picks.Listings;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.sps.SpsFile;
import org.seisemble.io.text.Packing;

/**
 * Every format that is known. To add one, implement {@link FileFormat} and list it here. The first
 * that matches is taken, so the more specific comes first.
 */
public final class Formats {
  private static final FileFormat TRACES =
      FileFormat.of(
          "a SEG-Y or SU file",
          Kind.TRACES,
          file ->
              SegyFile.looksLike(file.location())
                  && (file.isNamed("su") || !Packing.isPacked(file.head())));
  private static final FileFormat TABLE = FileFormat.of("a table", Kind.TABLE, file -> true);

  /** Told by a signature in the stored bytes. */
  private static final List<FileFormat> SIGNED =
      join(List.of(NpyFile.FORMAT), GridFormat.ofText(false), UnreadFormat.signed());

  /** Told by the decoded text. */
  private static final List<FileFormat> TEXT =
      join(
          List.of(SpsFile.FORMAT),
          List.of(
              FileFormat.of(
                  "a LAS well log",
                  Kind.LOG,
                  file -> file.isNamed("las") || LasFile.looksLikeLas(file.text()))),
          List.of(new ZmapPoints(), UnreadFormat.GXF),
          GridFormat.ofText(true),
          List.of(Listings.values()));

  private Formats() {}

  /**
   * Returns a file's format, which is a table where it is text and nothing else. One that is known
   * and not read is refused.
   */
  public static FileFormat of(InputFile file) {
    // SU has no signature, and its first bytes can be another format's by chance.
    Optional<FileFormat> signed = file.isNamed("su") ? Optional.empty() : first(SIGNED, file);
    FileFormat format =
        signed.orElseGet(() -> TRACES.matches(file) ? TRACES : first(TEXT, file).orElse(TABLE));
    if (format instanceof UnreadFormat unread) {
      throw unread.refusal(file.location());
    }
    return format;
  }

  /**
   * Returns a file's format, and refuses one that holds something else.
   *
   * @param wanted what is needed, such as "a horizon"
   */
  public static FileFormat require(InputFile file, String wanted, Kind... kinds) {
    FileFormat format = of(file);
    if (!List.of(kinds).contains(format.kind())) {
      throw misplaced(file.location(), format, wanted);
    }
    return format;
  }

  /**
   * Refuses by name a file that has a known signature. The readers of text and of traces call this,
   * since their own formats have none.
   */
  public static void refuseSigned(Location file, String wanted) {
    Optional<FileFormat> format = first(SIGNED, new InputFile(file));
    if (format.isPresent()) {
      throw format.get() instanceof UnreadFormat unread
          ? unread.refusal(file)
          : misplaced(file, format.get(), wanted);
    }
  }

  private static InputException misplaced(Location file, FileFormat format, String wanted) {
    return new InputException(
        file.name(),
        "this is " + format.description() + ", not " + wanted,
        "Check that it is the file you meant");
  }

  private static Optional<FileFormat> first(List<FileFormat> formats, InputFile file) {
    return formats.stream().filter(format -> format.matches(file)).findFirst();
  }

  @SafeVarargs
  private static List<FileFormat> join(List<? extends FileFormat>... groups) {
    List<FileFormat> all = new ArrayList<>();
    for (List<? extends FileFormat> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }
}
