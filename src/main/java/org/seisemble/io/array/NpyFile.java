package org.seisemble.io.array;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.TextFile;

/**
 * NumPy's .npy format, versions 1 to 3: a signature, a Python dictionary that gives the type, the
 * order and the shape, and then the numbers. Nothing in it is evaluated or unpickled.
 */
public final class NpyFile {
  private static final String SIGNATURE = "\u0093NUMPY";

  public static final FileFormat FORMAT =
      FileFormat.of(
          "a NumPy array", FileFormat.Kind.ARRAY, file -> file.head().startsWith(SIGNATURE));

  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)([^'\"]{1,20})['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\sL,]{0,200})\\)");
  private static final Pattern LENGTH = Pattern.compile("\\d+");
  private static final String SAVE_AGAIN =
      "Save it again with numpy.save(name, array.astype('float32'))";

  private NpyFile() {}

  /** Reads the header, or throws the input error. */
  public static NumberArray open(Location file) {
    String head = new InputFile(file).head();
    int version = head.length() < 12 || !head.startsWith(SIGNATURE) ? 0 : head.charAt(6);
    if (version < 1 || version > 3) {
      throw new InputException(
          file.name(), "it does not start as version 1, 2 or 3 of NumPy's format", SAVE_AGAIN);
    }
    int start = version == 1 ? 10 : 12;
    long offset =
        start
            + IntStream.range(8, start)
                .mapToLong(k -> (long) head.charAt(k) << (8 * (k - 8)))
                .sum();
    String dictionary = head.substring(start, (int) Math.min(offset, head.length()));
    Matcher type = TYPE.matcher(dictionary);
    Matcher order = ORDER.matcher(dictionary);
    Matcher lengths = SHAPE.matcher(dictionary);
    if (!type.find() || !order.find() || !lengths.find()) {
      throw new InputException(
          file.name(),
          "its header is damaged, or describes records and not plain numbers",
          SAVE_AGAIN);
    }
    ElementType element =
        ElementType.abbreviated(type.group(2))
            .orElseThrow(
                () ->
                    new InputException(
                        file.name(),
                        "its elements have the type "
                            + TextFile.quote(type.group(2))
                            + ", which is not read",
                        SAVE_AGAIN));
    List<Integer> shape =
        LENGTH
            .matcher(lengths.group(1))
            .results()
            .map(length -> (int) Double.parseDouble(length.group()))
            .toList();
    long needed = offset + NumberArray.count(file, shape) * element.width();
    if (file.size() < needed) {
      throw new InputException(
          file + ", byte " + file.size(),
          "the file ends before the "
              + needed
              + " bytes of its "
              + NumberArray.inWords(shape)
              + " numbers",
          "Copy or save it again");
    }
    return NumberArray.binary(
        file,
        "NumPy array",
        shape,
        order.group(1).equals("True"),
        element,
        !type.group(1).equals(">"),
        offset);
  }
}
