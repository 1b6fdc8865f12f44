package org.seisemble.io.segy;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where an integer lies in a trace header, at a standard place or any other.
 *
 * @param position its first byte, counted from 1
 * @param width its size in bytes, 2 or 4
 */
public record HeaderKey(int position, int width) implements Serializable {
  private static final Pattern PLACE = Pattern.compile("(\\d{1,9})(?:\\s*:\\s*(\\d{1,9}))?");

  /** Checks that the integer lies inside the header. */
  public HeaderKey {
    if (width != 2 && width != 4) {
      throw new IllegalArgumentException("a trace header field is 2 or 4 bytes wide, not " + width);
    }
    if (position < 1 || position > TraceHeader.BYTES - width + 1) {
      throw new IllegalArgumentException(
          width + " bytes at byte " + position + " lie outside the trace header's bytes 1 to 240");
    }
  }

  /**
   * Reads a name ({@code cdp}), a position ({@code 189}) or a position and width ({@code 189:2}).
   *
   * @throws IllegalArgumentException with a message for the user, where the text is none of these
   */
  public static HeaderKey parse(String text) {
    Matcher place = PLACE.matcher(text.strip());
    if (place.matches()) {
      int position = Integer.parseInt(place.group(1));
      String width = place.group(2);
      return width != null
          ? new HeaderKey(position, Integer.parseInt(width))
          : new HeaderKey(position, fieldAt(position).map(HeaderField::width).orElse(4));
    }
    String name = standardName(text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", ""));
    for (HeaderField field : HeaderField.values()) {
      if (field.label().equals(name)) {
        return field.key();
      }
    }
    throw new IllegalArgumentException(
        "\""
            + text
            + "\" is no trace header field; give a name (cdp, inline, crossline, fldr, ep, tracl,"
            + " tracr, tracf, offset, sx, sy, gx, gy, cdpx, cdpy), a byte position such as 189, or"
            + " a position and a width such as 189:2");
  }

  @Override
  public String toString() {
    return fieldAt(position)
        .filter(field -> field.width() == width)
        .map(field -> field.label() + " (byte " + position + ")")
        .orElse("bytes " + position + "-" + (position + width - 1));
  }

  private static String standardName(String name) {
    return switch (name) {
      case "xline" -> "crossline";
      case "iline" -> "inline";
      case "cmp" -> "cdp";
      case "ffid" -> "fldr";
      default -> name;
    };
  }

  private static Optional<HeaderField> fieldAt(int position) {
    return Arrays.stream(HeaderField.values()).filter(f -> f.position() == position).findFirst();
  }
}
