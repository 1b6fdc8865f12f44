package org.seisemble.io;

import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;

/**
 * Keeps a store's keys out of what Seisemble writes. Paths are recorded in results, so one that
 * holds a key is refused. A store's complaint may quote a key, so it is blanked in messages.
 */
public final class Credentials {
  private static final String BLANK = "***";

  /** A shorter value would blank parts of ordinary words. */
  private static final int SHORTEST = 6;

  /** The ending of the name of a setting or an environment variable that holds a key. */
  private static final String SECRET_NAME =
      "(?i:secret|password|token|(?:secret|access|encryption|private)[._-]?key(?:[._]id)?"
          + "|account\\.key(?:\\.[\\w.-]+)?|\\.sas\\.[\\w.-]+)";

  private static final Pattern SECRET_SETTING = Pattern.compile(SECRET_NAME + "$");
  private static final Pattern ASSIGNMENT = Pattern.compile("(" + SECRET_NAME + "=)[^\\s'\"]+");

  /**
   * An S3 secret may hold slashes. On other stores, digits and a slash after a colon are a port.
   */
  private static final Pattern IN_PATH =
      Pattern.compile(
          "(?i)(?<=s3://|s3[an]://)[^/:@\\s]+:[^@\\s]+(?=@)"
              + "|(?<=://)[^/:@\\[\\s]+:(?!\\d*/)[^@\\s]+(?=@)"
              + "|(?<=[?&](?:sig|signature|token|delegation)=)[^&\\s]+"
              + "|(?<=[?&]x-(?:amz|goog)-(?:signature|credential|security-token)=)[^&\\s]+");

  private static final Set<String> KNOWN = ConcurrentHashMap.newKeySet();

  static {
    System.getenv().forEach(Credentials::notice);
    System.getProperties()
        .stringPropertyNames()
        .forEach(name -> notice(name, System.getProperty(name, "")));
  }

  private Credentials() {}

  /** Remembers a setting's value if its name is that of a key. */
  static void notice(String name, String value) {
    if (value.length() >= SHORTEST && SECRET_SETTING.matcher(name).find()) {
      KNOWN.add(value);
    }
  }

  /** Throws the input error for a URI that holds a password or a signature. */
  public static void refuseIn(String place, String path) {
    if (path.contains("://") && IN_PATH.matcher(path).find()) {
      throw new InputException(
          blanked(place),
          "this path holds a password or a key, which the results would record",
          "Take it out, and give it to Spark, as in spark.hadoop.fs.s3a.secret.key");
    }
  }

  /** Returns a message with stars for every key in it. */
  public static String blanked(String message) {
    String text = IN_PATH.matcher(message).replaceAll(BLANK);
    for (String key :
        KNOWN.stream().sorted(Comparator.comparingInt(String::length).reversed()).toList()) {
      text = text.replace(key, BLANK);
    }
    return ASSIGNMENT.matcher(text).replaceAll("$1" + BLANK);
  }
}
