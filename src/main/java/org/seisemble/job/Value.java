package org.seisemble.job;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.segy.SegyWriter;

/** The value that a job gives one key, which can be read as each kind of thing that keys hold. */
public final class Value {
  private static final Pattern QUANTITY =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,3})?)[\\s\\h]*(.*)");

  private final Job job;
  private final String name;
  private final ConfigValue raw;

  Value(Job job, String name, ConfigValue raw) {
    this.job = job;
    this.name = name;
    this.raw = raw;
  }

  /** Returns the error for a value that is not what its key needs. */
  public InputException isNot(String wanted) {
    String given = isSingle() ? "\"" + raw.unwrapped() + "\"" : "a list or a block";
    return job.fault(name, "this is " + given, "Give " + wanted);
  }

  private boolean isSingle() {
    return !isList() && raw.valueType() != ConfigValueType.OBJECT;
  }

  /** Tells whether the value is a list. */
  public boolean isList() {
    return raw.valueType() == ConfigValueType.LIST;
  }

  /** Reads text. */
  public String text() {
    if (!isSingle()) {
      throw isNot("a single value");
    }
    return String.valueOf(raw.unwrapped()).strip();
  }

  /** Reads true or false. */
  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw isNot("true or false");
    };
  }

  /** Reads one of an enum's constants, which jobs spell in lower case with hyphens. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    for (E constant : type.getEnumConstants()) {
      if (Wording.spelling(constant).equalsIgnoreCase(text())) {
        return constant;
      }
    }
    List<String> known = Arrays.stream(type.getEnumConstants()).map(Wording::spelling).toList();
    throw isNot("one of: " + String.join(", ", known));
  }

  /** Reads a whole number within bounds. */
  public int whole(int least, int most) {
    long value = wholeLong();
    if (value < least || value > most) {
      throw isNot("a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  /** Reads any whole number of 32 bits. */
  public int whole() {
    return whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  /** Reads any whole number of 64 bits. */
  public long wholeLong() {
    try {
      return Long.parseLong(text());
    } catch (NumberFormatException e) {
      throw isNot("a whole number");
    }
  }

  /** Reads a number within bounds. */
  public double number(double least, double most) {
    String wanted = "a number from " + plain(least) + " to " + plain(most);
    double value = quantity(wanted, new Unit("", 1));
    if (value < least || value > most) {
      throw isNot(wanted);
    }
    return value;
  }

  /** Reads any number. */
  public double number() {
    return quantity("a number", new Unit("", 1));
  }

  /** Reads a time, which must carry its unit, as seconds. */
  public double seconds() {
    return text().equals("0")
        ? 0
        : quantity(
            "a time with its unit, such as 40 ms or 1.2 s",
            new Unit("s|secs?|seconds?", 1),
            new Unit("ms|msecs?|milliseconds?", 1e-3),
            new Unit("us|µs|microseconds?", 1e-6));
  }

  /** Reads a time above zero, as seconds. */
  public double duration() {
    return positive(seconds(), "a time above zero");
  }

  /** Reads a sample interval that SEG-Y can state, as seconds. */
  public double interval() {
    double interval = duration();
    if (!SegyWriter.holdsInterval(interval)) {
      throw isNot("a whole number of microseconds up to 65535, such as 4 ms");
    }
    return interval;
  }

  /** Reads a length that is not negative, as metres. */
  public double metres() {
    String wanted = "a length that is not negative, such as 25 or \"80 ft\"";
    double value =
        quantity(wanted, new Unit("|m", 1), new Unit("km", 1000), new Unit("ft", 0.3048));
    if (value < 0) {
      throw isNot(wanted);
    }
    return value;
  }

  /** Reads the values of a list. */
  public List<Value> elements() {
    return raw instanceof ConfigList list
        ? list.stream().map(each -> new Value(job, name, each)).toList()
        : List.of(this);
  }

  /** Reads a frequency, as hertz. */
  public double hertz() {
    String wanted = "a frequency in Hz, above zero";
    return positive(quantity(wanted, new Unit("|hz", 1)), wanted);
  }

  /** Reads a velocity or an impedance, which is SI unless it carries a velocity's unit. */
  public double property() {
    String wanted = "a velocity or impedance that is not negative, such as 2500 or \"2.5 km/s\"";
    double value =
        quantity(wanted, new Unit("|m/s", 1), new Unit("km/s", 1000), new Unit("ft/s", 0.3048));
    if (value < 0) {
      throw isNot(wanted);
    }
    return value;
  }

  /** Reads the path of an input file, which must be there. */
  public Location file() {
    return job.input(name, text());
  }

  /**
   * Reads a file of traces, or a list, a folder or a pattern of them, and returns the first file.
   * {@link Job#files} has them all.
   */
  public Location traces() {
    if (elements().isEmpty()) {
      throw job.fault(name, "this list is empty", "Name at least one file");
    }
    return job.survey(name, elements().stream().map(Value::text).toList()).files().get(0);
  }

  /** Reads a list of blocks, each with its own keys. */
  public List<Job> blocks(List<Key<?>> keys) {
    List<Job> blocks = new ArrayList<>();
    for (ConfigValue element : raw instanceof ConfigList list ? list : List.of(raw)) {
      if (!(element instanceof ConfigObject block)) {
        throw isNot("a list of blocks, as in [{ " + keys.get(0).name() + " = ... }]");
      }
      blocks.add(job.block(name, block, keys));
    }
    return blocks;
  }

  private record Unit(String pattern, double factor) {}

  private double quantity(String wanted, Unit... units) {
    Matcher parts = QUANTITY.matcher(text().toLowerCase(Locale.ROOT));
    if (parts.matches()) {
      for (Unit unit : units) {
        // In decimal, so that 415 ms and 0.415 s are the same double and so the same job.
        double value =
            new BigDecimal(parts.group(1))
                .multiply(BigDecimal.valueOf(unit.factor()))
                .doubleValue();
        if (parts.group(2).matches(unit.pattern()) && Double.isFinite(value)) {
          return value;
        }
      }
    }
    throw isNot(wanted);
  }

  private double positive(double value, String wanted) {
    if (value <= 0) {
      throw isNot(wanted);
    }
    return value;
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
