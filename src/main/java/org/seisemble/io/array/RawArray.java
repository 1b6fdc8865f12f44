package org.seisemble.io.array;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.Packing;
import org.seisemble.io.text.TextFile;

/**
 * What a job says of a file that holds numbers and nothing else, in binary or as text. The last
 * index changes fastest.
 *
 * @param littleEndian empty to take the order in which the numbers look likelier
 */
public record RawArray(List<Integer> shape, ElementType type, Optional<Boolean> littleEndian) {
  private static final int TESTED = 1024;
  private static final Pattern WORD = Pattern.compile("[^\\s,;]+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eEdD][-+]?\\d{1,3})?");
  private static final Pattern NUMBERS_ONLY = Pattern.compile("(?i)[-+\\d\\s.,;edna]*");

  /**
   * Tells whether a file has this array's size, or is text with nothing but numbers at its start.
   */
  public boolean describes(InputFile file) {
    return hasSize(file.location()) || isListing(file);
  }

  /** Opens a file, or throws the input error where it does not have the shape. */
  public NumberArray open(InputFile input) {
    Location file = input.location();
    if (isListing(input)) {
      return listed(file, input.text());
    }
    long count = NumberArray.count(file, shape);
    if (!hasSize(file)) {
      throw new InputException(
          file.name(),
          Wording.format(
              "it has %d bytes, and %s numbers of %s take %d",
              file.size(),
              NumberArray.inWords(shape),
              Wording.spelling(type),
              count * type.width()),
          file.size() == 8 * count
              ? "Set array.type = float64, or correct array.shape"
              : "Correct array.shape or array.type");
    }
    NumberArray little = NumberArray.binary(file, "raw array", shape, false, type, true, 0);
    NumberArray big = NumberArray.binary(file, "raw array", shape, false, type, false, 0);
    return littleEndian.orElseGet(() -> roughness(little) <= roughness(big)) ? little : big;
  }

  private boolean hasSize(Location file) {
    return file.size() == NumberArray.count(file, shape) * type.width();
  }

  /**
   * Binary numbers can be digits and blanks throughout only by a freak, so the size need not count.
   */
  private static boolean isListing(InputFile file) {
    try {
      boolean likely =
          file.head().chars().filter(c -> c >= '0' && c <= '9').count() > file.head().length() / 8
              || Packing.isPacked(file.head());
      return likely && NUMBERS_ONLY.matcher(file.opening()).matches();
    } catch (InputException binary) {
      return false;
    }
  }

  /** Swapped bytes give sizes that leap about, or lie far from 1, in both floats and integers. */
  private static double roughness(NumberArray array) {
    int length = (int) Math.min(TESTED, array.count());
    double roughness = 0;
    try (NumberArray.Reader reader = array.reader()) {
      for (int part = 0; part < 8; part++) {
        double before = 0;
        for (double value : reader.read((array.count() - length) / 7 * part, length)) {
          double exponent = value == 0 ? before : Math.getExponent(value);
          roughness += Math.abs(exponent - before) + (value == 0 ? 0 : Math.abs(exponent));
          before = exponent;
        }
      }
    }
    return roughness;
  }

  private NumberArray listed(Location file, String text) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      if (!word.group().equalsIgnoreCase("nan") && !NUMBER.matcher(word.group()).matches()) {
        int line = 1 + (int) text.chars().limit(word.start()).filter(c -> c == '\n').count();
        throw new InputException(
            TextFile.place(file, line),
            TextFile.quote(word.group()) + " is no number",
            "Write NaN for a missing value");
      }
      numbers.add(
          word.group().equalsIgnoreCase("nan")
              ? Double.NaN
              : Double.parseDouble(word.group().replace('d', 'e').replace('D', 'e')));
    }
    double[] values = numbers.build().toArray();
    if (values.length != NumberArray.count(file, shape)) {
      throw new InputException(
          file.name(),
          Wording.format(
              "it lists %s, and %s is %d",
              Wording.count(values.length, "number"),
              NumberArray.inWords(shape),
              NumberArray.count(file, shape)),
          "Correct array.shape, and write decimals with a point. If it is a table and no array, give it a header row");
    }
    return new NumberArray(
        file,
        shape,
        false,
        ElementType.FLOAT64,
        true,
        0,
        values,
        "text array, " + NumberArray.inWords(shape));
  }
}
