package org.seisemble.synthetic;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;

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
    /** Returns one CMP's traces as SEG-Y. */
    public static File ofGather(
        String name, String title, float[][] traces, double[] offsets, Axis time) {
      return new File(
          name,
          out -> {
            out.write(SegyWriter.fileHeader(List.of(title), time, false));
            for (int x = 0; x < traces.length; x++) {
              TraceHeader header =
                  TraceHeader.blank()
                      .with(HeaderField.TRACL, x + 1)
                      .with(HeaderField.TRID, 1)
                      .with(HeaderField.CDP, 1)
                      .with(HeaderField.OFFSET, (int) Math.round(offsets[x]));
              SegyWriter.writeTrace(
                  out,
                  header
                      .withCoordinate(HeaderField.SX, -offsets[x] / 2)
                      .withCoordinate(HeaderField.GX, offsets[x] / 2),
                  time,
                  traces[x]);
            }
          });
    }

    /** Returns a text file. */
    public static File ofText(String name, String text) {
      return new File(name, out -> out.write(text.getBytes(UTF_8)));
    }
  }
}
