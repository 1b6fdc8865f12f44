package org.seisemble.io.las;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;

/** Writes curves on an even index as LAS 2.0, unwrapped and in ASCII. */
public final class LasWriter {
  private static final String NULL = "-999.25";
  private static final int WIDTH = 13;

  /** A curve's line in the header. The name and the unit have no spaces, points or colons. */
  public record Heading(String name, String unit, String description) {}

  /** A curve, with a value for each step of the index. One that is not finite is a null. */
  public record Log(Heading heading, double[] values) {
    public Log(String name, String unit, String description, double[] values) {
      this(new Heading(name, unit, description), values);
    }
  }

  private LasWriter() {}

  /** Writes one well. The axis is in the index's unit. */
  public static void write(Location file, String well, Heading index, Axis axis, List<Log> logs) {
    StringBuilder head = new StringBuilder("~Version\n");
    head.append(line("VERS", "", "2.0", "CWLS log ASCII standard"));
    head.append(line("WRAP", "", "NO", "One line a step")).append("~Well\n");
    head.append(line("STRT", index.unit, number(axis.first()), "First index"));
    head.append(line("STOP", index.unit, number(axis.last()), "Last index"));
    head.append(line("STEP", index.unit, number(axis.step()), "Step"));
    head.append(line("NULL", "", NULL, "Null value")).append(line("WELL", "", plain(well), "Well"));
    // The standard wants these lines, even when they are blank.
    for (String name : List.of("COMP", "FLD", "LOC", "CTRY", "SRVC", "DATE", "UWI")) {
      head.append(line(name, "", "", ""));
    }
    head.append("~Curve\n");
    Stream.concat(Stream.of(index), logs.stream().map(Log::heading))
        .forEach(curve -> head.append(line(curve.name, curve.unit, "", plain(curve.description))));
    file.write(
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
          text.append(head).append("~ASCII\n");
          for (int i = 0; i < axis.count(); i++) {
            text.append(padded(number(axis.at(i))));
            for (Log log : logs) {
              text.append(padded(Double.isFinite(log.values[i]) ? number(log.values[i]) : NULL));
            }
            text.append('\n');
          }
          text.flush();
        });
  }

  private static String line(String name, String unit, String value, String description) {
    return String.format(Locale.ROOT, "%-22s %-16s : %s", name + "." + unit, value, description)
            .strip()
        + "\n";
  }

  /** LAS has no exponents. */
  private static String number(double value) {
    return new BigDecimal(value)
        .setScale(4, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String padded(String number) {
    return " ".repeat(Math.max(1, WIDTH - number.length())) + number;
  }

  /** A colon would end the value, and a line break the line. */
  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[^ -~]|:", "_");
  }
}
