package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.frame.Contact;
import org.seisemble.engine.frame.HorizonCompletion;
import org.seisemble.engine.frame.Layering;
import org.seisemble.io.picks.Horizon;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.horizon.HorizonInput;
import org.seisemble.survey.horizon.TraceMap;
import org.seisemble.survey.stack.Stack;

/**
 * What a stratigraphic frame is built from.
 *
 * @param names the horizons' names from the top down
 * @param layering the horizons in that order, at every cell of the map, in samples from time zero;
 *     empty where the frame is to come from the traces
 */
public record FrameInputs(TraceMap map, List<String> names, Optional<Layering> layering) {
  /** The share of a map over which two horizons may cross by more than a sample unremarked. */
  private static final double MOST_CROSSED = 0.02;

  /** Checks that each horizon has a name. */
  public FrameInputs {
    if (names.size() != (layering.isPresent() ? layering.get().surfaces().length : 0)) {
      throw new IllegalArgumentException("each horizon needs one name");
    }
  }

  public boolean fromHorizons() {
    return layering.isPresent();
  }

  /** Reads the job's horizons, if it has any, and carries them to every trace. */
  static FrameInputs read(Job job, Stack stack, Geometry geometry, Notes notes) {
    List<Horizon> horizons = HorizonInput.read(job, HorizonInput.Survey.of(stack, geometry), notes);
    List<String> given = names(job, horizons);
    List<String> onlap = chosen(job, FrameKeys.ONLAP, given);
    List<String> truncation = chosen(job, FrameKeys.TRUNCATION, given);
    TraceMap map = TraceMap.of(stack.lines());
    if (horizons.isEmpty()) {
      notes.say("With no input.horizons, the stratigraphic frame follows the reflections.");
      return new FrameInputs(map, List.of(), Optional.empty());
    }
    float[][] picks = new float[horizons.size()][];
    for (int h = 0; h < picks.length; h++) {
      picks[h] = Traces.times(placed(job, horizons.get(h), map), 1 / stack.window().step());
    }
    HorizonCompletion completion = new HorizonCompletion(picks, map.columns());
    List<String> names = new ArrayList<>();
    List<Contact> contacts = new ArrayList<>();
    float[][] ordered = new float[picks.length][];
    for (int h : completion.order()) {
      ordered[names.size()] = picks[h];
      names.add(given.get(h));
      contacts.add(new Contact(onlap.contains(given.get(h)), truncation.contains(given.get(h))));
    }
    requireOneShape(job, names, contacts);
    Layering layering = Layering.of(contacts, completion.completed(contacts));
    notes.say(
        "The stratigraphic frame follows, from the top down: " + String.join(", ", names) + ".");
    warnOfCrossings(names, layering, ordered, notes);
    remarkOnWindow(names, layering, stack.window(), notes);
    return new FrameInputs(map, List.copyOf(names), Optional.of(layering));
  }

  private static List<String> names(Job job, List<Horizon> horizons) {
    List<String> names = new ArrayList<>();
    for (Horizon horizon : horizons) {
      if (names.contains(horizon.name())) {
        throw job.fault(
            HorizonInput.HORIZONS,
            "two horizons are named " + horizon.name(),
            "Give each its own name, or put the parts of one horizon in one file");
      }
      names.add(horizon.name());
    }
    return names;
  }

  private static List<String> chosen(Job job, Key<List<String>> key, List<String> known) {
    List<String> chosen = job.find(key).orElse(List.of());
    for (String name : chosen) {
      if (!known.contains(name)) {
        throw job.fault(
            key,
            "no horizon is named " + name,
            known.isEmpty()
                ? "Give input.horizons, or remove this key"
                : "The horizons are " + String.join(", ", known));
      }
    }
    return chosen;
  }

  private static float[] placed(Job job, Horizon horizon, TraceMap map) {
    int[] inlines = map.inlines();
    int[] positions = map.positions();
    boolean volume = inlines.length > 1 || inlines[0] != 0;
    if (inlines.length > 1 && inlines[0] != 0 && horizon.onOneLine() && horizon.inlines()[0] == 0) {
      throw job.fault(
          HorizonInput.HORIZONS,
          "horizon " + horizon.name() + " has no inline numbers, and the section is a volume",
          "Give it the columns inline and crossline, or x and y");
    }
    if (!volume && !horizon.onOneLine()) {
      throw job.fault(
          HorizonInput.HORIZONS,
          "horizon " + horizon.name() + " has several inlines, and the section is a line",
          "Give it the column cdp alone, or x and y");
    }
    float[] times = map.times(horizon);
    if (Traces.known(times) == 0) {
      throw job.fault(
          HorizonInput.HORIZONS,
          Wording.format(
              "horizon %s lies off the section, which has %spositions %d to %d; its first point is at %s%d",
              horizon.name(),
              volume
                  ? "inlines " + inlines[0] + " to " + inlines[inlines.length - 1] + " and "
                  : "",
              positions[0],
              positions[positions.length - 1],
              volume ? horizon.inlines()[0] + ", " : "",
              horizon.cdps()[0]),
          "Number it as the section's headers are, or leave it out");
    }
    return times;
  }

  private static void requireOneShape(Job job, List<String> names, List<Contact> contacts) {
    for (int h = 1; h < names.size(); h++) {
      if (contacts.get(h - 1).truncation() && contacts.get(h).onlap()) {
        throw job.fault(
            FrameKeys.ONLAP,
            Wording.format(
                "the beds that lap onto %s are truncated by %s, so neither gives their shape",
                names.get(h), names.get(h - 1)),
            "Add a horizon between the two, or take one out of its list");
      }
    }
  }

  private static void warnOfCrossings(
      List<String> names, Layering layering, float[][] picks, Notes notes) {
    for (int h = 1; h < picks.length; h++) {
      int shared = 0;
      int crossed = 0;
      for (int k = 0; k < picks[h].length; k++) {
        float thickness = picks[h][k] - picks[h - 1][k];
        shared += Float.isNaN(thickness) ? 0 : 1;
        crossed += thickness < -1 ? 1 : 0;
      }
      if (crossed > MOST_CROSSED * shared && Layering.conformable(layering.contacts(), h)) {
        notes.warn(
            Wording.format(
                "Horizon %s lies above %s at %s of their common picks, so the layer between them pinches out there. Check the picks, or name an unconformity in gibbs.frame.truncation or gibbs.frame.onlap.",
                names.get(h), names.get(h - 1), Wording.percent((double) crossed / shared)));
      }
    }
  }

  private static void remarkOnWindow(
      List<String> names, Layering layering, Axis window, Notes notes) {
    List<String> outside = new ArrayList<>();
    double first = window.first() / window.step();
    double last = window.last() / window.step();
    for (int h = 0; h < names.size(); h++) {
      boolean inside = false;
      for (float time : layering.surfaces()[h]) {
        inside |= time >= first && time <= last;
      }
      if (!inside) {
        outside.add(names.get(h));
      }
    }
    if (outside.size() == names.size()) {
      notes.warn(
          "No horizon enters the window, so the frame may not follow its beds. Check the horizons' units and datum.");
    } else if (!outside.isEmpty()) {
      notes.say(
          "Outside the window, and still shaping the frame: " + String.join(", ", outside) + ".");
    }
  }
}
