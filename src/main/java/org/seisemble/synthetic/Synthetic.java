package org.seisemble.synthetic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.seisemble.io.Location;

/** A problem with a known answer. */
public interface Synthetic {
  /** Returns the name that {@code synth} takes. */
  String name();

  /** Returns the files that make up the problem, its truth and {@code job.conf}. */
  List<File> files(long seed);

  /**
   * One file of a problem.
   *
   * @param name its name in the output folder
   * @param content what it holds
   */
  record File(String name, Location.Content content) {
    /** Returns a text file. */
    public static File ofText(String name, String text) {
      return new File(name, out -> out.write(text.getBytes(UTF_8)));
    }
  }
}
