package org.seisemble.survey.depth;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.survey.Geometry.Place;
import org.seisemble.survey.picks.Sites;

/** Tells which places a survey's CMPs cover. */
public final class SurveyExtent {
  /** Beyond about a Fresnel zone, in metres, a line does not see the rock that a well does. */
  private static final double FAR = 200;

  /** A place in a volume may be this many CMP steps from the nearest CMP. */
  private static final double HOLE = 3;

  private final Sites cmps;
  private final boolean volume;
  private final Numbering inlines;
  private final Numbering cdps;

  /** The range of a header's numbers, and the least step between them. */
  public record Numbering(int first, int last, int step) {
    public static Numbering of(int[] numbers) {
      int[] rising = Arrays.stream(numbers).sorted().distinct().toArray();
      int step =
          IntStream.range(1, rising.length).map(k -> rising[k] - rising[k - 1]).min().orElse(1);
      return new Numbering(rising[0], rising[rising.length - 1], step);
    }

    private boolean spans(double number) {
      return number >= first - 0.5 * step && number <= last + 0.5 * step;
    }
  }

  public SurveyExtent(Sites cmps) {
    this.cmps = cmps;
    volume = cmps.volume();
    inlines = Numbering.of(cmps.inlines());
    cdps = Numbering.of(cmps.cdps());
  }

  /** Returns a place's inline as the CMPs have it, which is 0 on a line. */
  public double inline(Place place) {
    return volume ? place.inline() : 0;
  }

  /** Returns the index of the CMP nearest to a place. */
  public int nearest(Place place) {
    int nearest = 0;
    for (int k = 1; k < cmps.count(); k++) {
      nearest = steps(k, place) < steps(nearest, place) ? k : nearest;
    }
    return nearest;
  }

  /** Returns why the survey does not cover a place, in words that follow its name. */
  public Optional<String> miss(Place place) {
    if (place.offLine() > FAR) {
      return Optional.of(Wording.format("is %.0f m off the line", place.offLine()));
    }
    String at =
        volume
            ? "is at inline " + Wording.digits(place.inline(), 6) + ", crossline "
            : "is at CMP ";
    at += Wording.digits(place.position(), 6);
    if (!inlines.spans(inline(place)) || !cdps.spans(place.position())) {
      String lines =
          volume
              ? "inlines " + inlines.first + " to " + inlines.last + " and crosslines "
              : "CMPs ";
      return Optional.of(at + ", outside " + lines + cdps.first + " to " + cdps.last);
    }
    return inlines.first < inlines.last && steps(nearest(place), place) > HOLE
        ? Optional.of(at + ", where the survey has no CMPs")
        : Optional.empty();
  }

  private double steps(int cmp, Place place) {
    double across = (cmps.inlines()[cmp] - inline(place)) / inlines.step;
    double along = (cmps.cdps()[cmp] - place.position()) / cdps.step;
    return Math.sqrt(across * across + along * along);
  }
}
