package org.seisemble.survey.picks;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.picks.PickPlace;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;

/** Puts a file's velocity functions on a survey's CMPs. */
final class PickPlacing {
  /** A function further from a line than this many trace spacings is off it. */
  private static final double MOST_MISS = 10;

  /** Functions beyond a survey's edge still serve it, to its own size and this many numbers. */
  private static final int MARGIN = 50;

  private record Placed(VelocityFunction function, double miss) {}

  private final Location file;
  private final boolean volume;
  private final IntSummaryStatistics inlineRange;
  private final IntSummaryStatistics cdpRange;
  private final Function<Notes, Geometry> map;

  /** Takes what fits the survey's map, which is only done for picks that have x and y. */
  PickPlacing(Location file, Sites survey, Function<Notes, Geometry> map) {
    this.file = file;
    this.map = map;
    volume = survey.volume();
    inlineRange = Arrays.stream(survey.inlines()).summaryStatistics();
    cdpRange = Arrays.stream(survey.cdps()).summaryStatistics();
  }

  /** Returns the functions by their numbers where those suit the survey, and else by x and y. */
  List<VelocityFunction> place(
      List<VelocityFunction> functions, List<PickPlace> places, boolean byNumbers, Notes notes) {
    boolean numbered = byNumbers && places.stream().allMatch(PickPlace::numbered);
    boolean suits = numbered && Sites.of(functions).volume() == volume;
    if (places.stream().allMatch(PickPlace::mapped)) {
      Geometry geometry = map.apply(numbered ? new Notes() : notes);
      List<Optional<Placed>> placed =
          IntStream.range(0, places.size())
              .mapToObj(
                  k ->
                      geometry.hasCoordinates()
                          ? nearest(geometry, functions.get(k), places.get(k))
                          : Optional.<Placed>empty())
              .toList();
      if (suits) {
        compare(functions, placed, notes);
      } else if (!numbered || placed.stream().anyMatch(Optional::isPresent)) {
        return kept(geometry, placed, notes);
      }
    }
    boolean oneInline = functions.stream().map(VelocityFunction::inline).distinct().count() == 1;
    if (!volume && !oneInline) {
      throw new InputException(
          file.name(),
          "the picks have inlines, and the traces have none",
          "Keep the one line's picks, or set segy.inline");
    }
    return volume ? functions : functions.stream().map(each -> each.at(0, each.cdp())).toList();
  }

  private Optional<Placed> nearest(Geometry geometry, VelocityFunction function, PickPlace point) {
    Geometry.Place place = geometry.place(point.x(), point.y());
    double off = place.offLine() / Math.max(geometry.metresAPosition(), geometry.metresAnInline());
    if (!(off <= MOST_MISS
        && near(place.inline(), inlineRange)
        && near(place.position(), cdpRange))) {
      return Optional.empty();
    }
    int inline = (int) Math.rint(place.inline());
    int cdp = (int) Math.rint(place.position());
    double across = place.inline() - inline;
    double along = place.position() - cdp;
    return Optional.of(
        new Placed(function.at(inline, cdp), across * across + along * along + off * off));
  }

  private static boolean near(double number, IntSummaryStatistics range) {
    double reach = MARGIN + (double) range.getMax() - range.getMin();
    return number >= range.getMin() - reach && number <= range.getMax() + reach;
  }

  /** A CMP keeps the nearest of the functions that fall on it. */
  private List<VelocityFunction> kept(
      Geometry geometry, List<Optional<Placed>> placed, Notes notes) {
    Map<VelocityFunction, Placed> kept = new TreeMap<>(VelocityFunction.BY_PLACE);
    placed.stream()
        .flatMap(Optional::stream)
        .forEach(each -> kept.merge(each.function, each, (a, b) -> b.miss < a.miss ? b : a));
    if (kept.isEmpty()) {
      throw geometry.hasCoordinates()
          ? new InputException(
              file.name(),
              "by their x and y, all its functions lie off the survey",
              "Give x and y in the survey's coordinate system, in metres or with their unit")
          : new InputException(
              file.name(),
              "its picks have x and y, and the traces' headers give no map",
              "Give the picks by cdp, or by inline and crossline");
    }
    long off = placed.stream().filter(Optional::isEmpty).count();
    notes.say(
        file,
        List.of(
            Wording.format(
                "By x and y, its functions fall on %s. Left out are %d off the survey, and %d that share a CMP with a nearer one",
                Wording.count(kept.size(), "CMP"), off, placed.size() - off - kept.size())));
    return kept.values().stream().map(Placed::function).toList();
  }

  /** Shot points are easily taken for CDPs, and only the coordinates can tell. */
  private void compare(
      List<VelocityFunction> functions, List<Optional<Placed>> placed, Notes notes) {
    for (int k = 0; k < functions.size(); k++) {
      VelocityFunction own = functions.get(k);
      VelocityFunction mapped = placed.get(k).map(Placed::function).orElse(own);
      if (Math.abs((double) own.cdp() - mapped.cdp())
              + Math.abs((double) own.inline() - mapped.inline())
          > MOST_MISS) {
        Sites both = Sites.of(List.of(own, mapped));
        notes.warn(
            Wording.format(
                "In %s, the x and y of %s lie at %s of the survey. The numbers are used; set picks.place = coordinates if they are shot points, or another survey's.",
                file.fileName(), both.name(0), both.name(1)));
        return;
      }
    }
  }
}
