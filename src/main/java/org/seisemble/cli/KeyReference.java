package org.seisemble.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seisemble.job.JobKeys;
import org.seisemble.job.Key;
import org.seisemble.run.Method;
import org.seisemble.survey.ArrayKeys;
import org.seisemble.survey.Exports;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.gather.PrestackKeys;
import org.seisemble.survey.horizon.HorizonInput;
import org.seisemble.survey.marine.MarineInput;
import org.seisemble.survey.picks.PickInput;

/** Sorts the declared keys into the sections that {@code docs/keys.md} and {@code help} show. */
final class KeyReference {
  /** Keys under one heading. The note, in Markdown, holds for them all and may be empty. */
  record Section(String title, String note, List<Key<?>> keys) {
    Section with(List<Key<?>> chosen) {
      return new Section(title, note, chosen);
    }
  }

  /** The keys that several methods take. One that is in two lists belongs to the first. */
  private static final List<Section> SHARED =
      List.of(
          new Section("Every job", "", JobKeys.ALL),
          new Section(
              "Reading SEG-Y and SU",
              "A header is a name (`cdp`), a byte (`189`) or a byte and a width (`\"189:2\"`).",
              SegyKeys.OF_TRACES),
          new Section(
              "Raw and NumPy arrays",
              "These apply to every [array](segy.md#raw-and-numpy-arrays) that a job names. A list has one entry for each axis.",
              ArrayKeys.ALL),
          new Section(
              "Pre-stack traces",
              "`segy.position` is the CMP's header, and the window's positions are CMP numbers.",
              PrestackKeys.ALL),
          new Section(
              "Picks and horizons",
              "",
              Stream.<Key<?>>concat(
                      Stream.of(PickInput.PICKS, HorizonInput.HORIZONS), PickInput.KEYS.stream())
                  .toList()),
          new Section(
              "Exports",
              "[Exports](exports.md) describes the files.",
              List.of(Exports.PICKS, Exports.STATICS, Exports.WELLS)),
          new Section("Marine modelling", "", MarineInput.KEYS));

  private KeyReference() {}

  /** Returns every key once: the shared ones, then each under the first method that takes it. */
  static List<Section> all() {
    return withoutRepeats(
        Stream.concat(SHARED.stream(), Methods.ALL.stream().map(KeyReference::own)).toList());
  }

  /** Returns all the keys that a method takes, with its own first. */
  static List<Section> of(Method<?, ?> method) {
    List<Key<?>> taken = taken(method);
    return withoutRepeats(
        Stream.concat(
                Stream.of(own(method)),
                SHARED.stream()
                    .map(
                        shared ->
                            shared.with(shared.keys().stream().filter(taken::contains).toList())))
            .toList());
  }

  private static List<Key<?>> taken(Method<?, ?> method) {
    return Stream.concat(
            JobKeys.ALL.stream()
                .<Key<?>>map(key -> key.equals(JobKeys.MEMBERS) ? method.members() : key),
            method.keys().stream())
        .filter(key -> !key.equals(JobKeys.ONE_MEMBER))
        .toList();
  }

  /** Returns the keys that no shared section has: the inputs, then the others block by block. */
  private static Section own(Method<?, ?> method) {
    Set<Key<?>> shared =
        SHARED.stream().flatMap(section -> section.keys().stream()).collect(Collectors.toSet());
    List<Key<?>> keys = taken(method).stream().filter(key -> !shared.contains(key)).toList();
    List<String> blocks =
        Stream.concat(
                Stream.of("input.", "", method.name() + "."),
                keys.stream().map(KeyReference::block))
            .toList();
    return new Section(
        method.name(),
        method.description(),
        keys.stream().sorted(Comparator.comparingInt(key -> blocks.indexOf(block(key)))).toList());
  }

  private static String block(Key<?> key) {
    return key.name().substring(0, key.name().lastIndexOf('.') + 1);
  }

  private static List<Section> withoutRepeats(List<Section> sections) {
    Set<Key<?>> seen = new HashSet<>();
    List<Section> kept = new ArrayList<>();
    for (Section section : sections) {
      List<Key<?>> fresh =
          section.keys().stream().filter(key -> !seen.contains(key)).distinct().toList();
      seen.addAll(fresh);
      if (!fresh.isEmpty()) {
        kept.add(section.with(fresh));
      }
    }
    return kept;
  }
}
