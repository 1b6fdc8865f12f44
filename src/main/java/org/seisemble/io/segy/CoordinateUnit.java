package org.seisemble.io.segy;

/** What a trace header's coordinates count, by byte 89. */
public enum CoordinateUnit {
  LENGTH("lengths"),
  ARC_SECONDS("seconds of arc"),
  DEGREES("degrees"),
  /** Degrees, minutes and seconds, as the digits DDDMMSS. */
  DMS("degrees, minutes and seconds");

  private final String words;

  CoordinateUnit(String words) {
    this.words = words;
  }

  /** Returns the unit with a code. One that the standard does not define is a length. */
  public static CoordinateUnit withCode(int code) {
    return switch (code) {
      case 2 -> ARC_SECONDS;
      case 3 -> DEGREES;
      case 4 -> DMS;
      default -> LENGTH;
    };
  }

  /** Returns the plural that messages use. */
  public String words() {
    return words;
  }

  /** Returns a coordinate in degrees; NaN where it is no angle in this unit. */
  public double degrees(double value) {
    return switch (this) {
      case LENGTH -> Double.NaN;
      case ARC_SECONDS -> value / 3600;
      case DEGREES -> value;
      case DMS -> {
        double size = Math.abs(value);
        double minutes = Math.floor(size / 100) % 100;
        double seconds = size % 100;
        yield minutes >= 60 || seconds > 60
            ? Double.NaN
            : Math.copySign(Math.floor(size / 10_000) + minutes / 60 + seconds / 3600, value);
      }
    };
  }

  /** Tells whether a pair is a longitude and a latitude in this unit. */
  public boolean holds(double x, double y) {
    return Math.abs(degrees(x)) <= 360 && Math.abs(degrees(y)) <= 90;
  }
}
