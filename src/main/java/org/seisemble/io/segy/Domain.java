package org.seisemble.io.segy;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.core.text.Wording;

/** What the samples of a trace run along. As an amendment, it marks each live trace at byte 29. */
public enum Domain implements Amendment {
  TIME,
  DEPTH;

  /** The card by which results in depth are known, also in files that have no mark at byte 29. */
  private static final String DEPTH_CARD = "a millisecond stands for a metre";

  private static final int DEPTH_CODE = 25;
  private static final int SU_DEPTH_CODE = 130;

  /**
   * A smaller sample interval in depth is in whole units, as revision 2 has it, and not in
   * thousandths.
   */
  private static final int LEAST_THOUSANDTHS = 100;

  private static final String LENGTH = "(m|met(er|re)s|ft|feet)\\b(?!/)";
  private static final Pattern SAYS_DEPTH =
      Pattern.compile(
          "(?i)\\bdomain *[:=] *depth\\b|\\bdepth[- ]domain\\b|\\bdepth min:|\\b(sampl(e|ing) (interval|rate)|last sample) *[:=]? *[\\d.]+ *"
              + LENGTH
              + "|\\b(z|vertical)[- ]units? *[:=] *"
              + LENGTH);
  private static final Pattern SAYS_TIME =
      Pattern.compile(
          "(?i)\\bdomain *[:=] *(time|twt)\\b|\\btime[- ]domain\\b|\\b(converted|stretched|scaled) (back )?to (time|twt)\\b");

  /**
   * A sign that a file is in depth.
   *
   * @param certain whether it is a mark, and not a phrase that might mean something else
   * @param reason a clause that says where it is
   */
  public record Sign(boolean certain, String reason) {}

  /** Returns what shows a file to be in depth, if anything does. */
  public static Optional<Sign> signOfDepth(SegyFile file, TraceCensus census) {
    if (2 * (census.count(DEPTH_CODE) + census.count(SU_DEPTH_CODE)) > census.live()) {
      return Optional.of(new Sign(true, "byte 29 marks the traces as in depth"));
    }
    if (file.text().contains(DEPTH_CARD)) {
      return Optional.of(new Sign(true, "its textual header says that " + DEPTH_CARD));
    }
    return phrase(file).map(words -> new Sign(false, "its textual header says \"" + words + "\""));
  }

  /**
   * Returns the card that a result on a file's own samples needs where the file is in depth. Few
   * programs look at byte 29, and a file known only by a phrase has no mark to pass on.
   */
  public static Optional<String> card(SegyFile file) {
    if (file.amendments().contains(TIME)
        || (!file.amendments().contains(DEPTH) && phrase(file).isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        "Domain: depth; "
            + (file.array() != null || file.text().contains(DEPTH_CARD)
                ? DEPTH_CARD
                : "the interval and the delay are stated as in the input"));
  }

  private static Optional<String> phrase(SegyFile file) {
    Matcher phrase = SAYS_DEPTH.matcher(file.text());
    return phrase.find() && !SAYS_TIME.matcher(file.text()).find()
        ? Optional.of(phrase.group())
        : Optional.empty();
  }

  /** Returns the sample interval of a file in depth, with its unit. */
  public static String depthStep(SegyFile file) {
    double stated = file.intervalMicroseconds();
    boolean own = file.text().contains(DEPTH_CARD);
    return Wording.digits(stated < LEAST_THOUSANDTHS && !own ? stated : stated / 1000, 6)
        + (file.feet() && !own ? " ft" : " m");
  }

  private static boolean marksDepth(int code) {
    return code == DEPTH_CODE || code == SU_DEPTH_CODE;
  }

  @Override
  public TraceHeader header(TraceHeader stored) {
    int code = stored.get(HeaderField.TRID);
    if (this == TIME) {
      return marksDepth(code) ? stored.with(HeaderField.TRID, 1) : stored;
    }
    return stored.dead() ? stored : stored.with(HeaderField.TRID, DEPTH_CODE);
  }
}
