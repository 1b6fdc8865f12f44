package org.seisemble.survey;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.segy.Component;
import org.seisemble.io.segy.Domain;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.HeaderRemarks;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceCensus;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.Weighting;
import org.seisemble.job.Job;
import org.seisemble.spark.HeaderTable;

/**
 * The traces of a file that a job is to use, and the file as their headers say it is to be read.
 *
 * @param codes those at byte 29 of one component's traces, without auxiliary ones, in rising order
 */
public record TraceSelection(SegyFile file, int[] codes) {
  /** The headers that {@link #of} needs, in order. */
  public static final List<HeaderKey> HEADERS =
      List.of(HeaderField.TRID.key(), HeaderField.TRWF.key());

  /** What a job takes a file for. */
  public enum Role {
    GATHERS,
    STACK,
    /** A stack that may be in depth as well. */
    IMAGE,
    /** A second stack or a model, to which the job's component and weighting do not apply. */
    MODEL
  }

  /**
   * Unmarked traces that outnumber the vertical ones by more are the survey's ordinary geophones.
   */
  private static final double ORDINARY = 1.1;

  /**
   * Chooses the traces, or throws the input error.
   *
   * @param table every trace's value of each of {@link #HEADERS}, and then any others
   */
  public static TraceSelection of(
      Job job, SegyFile file, Role role, HeaderTable table, Notes notes) {
    Map<Integer, IntSummaryStatistics> exponents = new TreeMap<>();
    table
        .blocks()
        .each(block -> table.wholes(block, HEADERS.size()))
        .forEach(
            columns -> {
              for (int t = 0; t < columns[0].length; t++) {
                exponents
                    .computeIfAbsent(columns[0][t], unused -> new IntSummaryStatistics())
                    .accept(columns[1][t]);
              }
            });
    TraceCensus census = new TraceCensus();
    exponents.forEach((each, own) -> census.add(each, (int) own.getCount()));
    IntPredicate wanted = wantedCodes(job, file, role, census, notes);
    int[] codes = exponents.keySet().stream().mapToInt(each -> each).filter(wanted).toArray();
    var weights = new IntSummaryStatistics();
    exponents.forEach(
        (each, own) -> {
          if (wanted.test(each) && !TraceHeader.marksDead(each)) {
            weights.combine(own);
          }
        });
    SegyFile amended =
        weighted(
            role == Role.MODEL ? Optional.empty() : job.find(SegyKeys.WEIGHTING),
            inDomain(job, file, role, census, notes),
            weights,
            notes);
    IntUnaryOperator code = table.field(0);
    HeaderRemarks remarks =
        HeaderRemarks.of(amended, t -> wanted.test(code.applyAsInt(t)), role == Role.GATHERS);
    notes.say(file.location(), remarks.facts());
    remarks.doubts().forEach(doubt -> notes.warn(file.location(), doubt));
    return new TraceSelection(amended, codes);
  }

  /** Tells which of some traces have one of a selection's codes. */
  public static BitSet used(int[] codes, int[] traces) {
    BitSet used = new BitSet(traces.length);
    for (int t = 0; t < traces.length; t++) {
      if (Arrays.binarySearch(codes, traces[t]) >= 0) {
        used.set(t);
      }
    }
    return used;
  }

  private static IntPredicate wantedCodes(
      Job job, SegyFile file, Role role, TraceCensus census, Notes notes) {
    Optional<Component> asked =
        role == Role.MODEL ? Optional.empty() : job.find(SegyKeys.COMPONENT);
    Map<Component, Long> present = census.junk() ? Map.of() : census.components();
    if (asked.isPresent() && !present.containsKey(asked.get())) {
      throw job.fault(
          SegyKeys.COMPONENT,
          "byte 29 of "
              + file.location().fileName()
              + (census.junk()
                  ? " holds no trace codes"
                  : " marks no trace as "
                      + Wording.spelling(asked.get())
                      + ": there are "
                      + census.inWords(code -> true)),
          "Name a component that is there, or remove this key");
    }
    if (present.isEmpty()) {
      IntPredicate wanted = code -> role != Role.GATHERS || !TraceCensus.auxiliary(code);
      if (census.mixed()) {
        notes.warn(
            file.location(),
            "Byte 29 marks no trace as seismic data: there are "
                + census.inWords(code -> true)
                + ". They are used all the same");
      }
      return wanted;
    }
    Component first = asked.orElseGet(() -> present.keySet().iterator().next());
    Set<Component> taken = EnumSet.of(first);
    if (asked.isEmpty()
        && present.getOrDefault(Component.UNMARKED, 0L)
            > ORDINARY * present.getOrDefault(first, 0L)) {
      taken.add(Component.UNMARKED);
    }
    // In a transition zone, hydrophones carry on a line of plain geophones.
    if (asked.isEmpty()
        && first == Component.UNMARKED
        && !present.getOrDefault(Component.PRESSURE, 0L).equals(present.get(first))) {
      taken.add(Component.PRESSURE);
    }
    boolean all = taken.containsAll(present.keySet());
    // A dead trace does not say which component it was.
    IntPredicate wanted =
        code ->
            TraceCensus.component(code)
                .map(taken::contains)
                .orElse(all && TraceHeader.marksDead(code));
    if (census.mixed()) {
      notes.say(
          file.location(),
          List.of(
              "By byte 29, the traces used are "
                  + census.inWords(wanted)
                  + (census.count(wanted.negate()) > 0
                      ? ". Left out are " + census.inWords(wanted.negate())
                      : "")
                  + (all ? "" : ". segy.component chooses another component")));
    }
    if (first.horizontal()) {
      notes.warn(
          file.location(),
          "The "
              + Wording.spelling(first)
              + " component records mostly shear and converted waves, and every method takes the events for P waves");
    }
    return wanted;
  }

  private static SegyFile inDomain(
      Job job, SegyFile file, Role role, TraceCensus census, Notes notes) {
    Optional<Domain> stated = job.find(SegyKeys.DOMAIN);
    Optional<Domain.Sign> sign =
        stated.isEmpty()
            ? Domain.signOfDepth(file, census)
            : stated
                .filter(Domain.DEPTH::equals)
                .map(depth -> new Domain.Sign(true, "segy.domain says so"));
    if (sign.isEmpty()) {
      return stated.map(file::with).orElse(file);
    }
    String reason = sign.get().reason();
    if (role == Role.IMAGE) {
      notes.say(
          file.location(),
          List.of(
              "It is in depth, since "
                  + reason
                  + ", so a millisecond stands for a unit of length"));
      return sign.get().certain() ? file.with(Domain.DEPTH) : file;
    }
    if (sign.get().certain()) {
      throw new InputException(
          file.location().name(),
          "it is in depth, since " + reason + ", and this method needs two-way time",
          "Give the same data in time, or set segy.domain = time if they are");
    }
    notes.warn(
        file.location(),
        "It seems to be in depth, since "
            + reason
            + ", and it is used as two-way time. If it is in time, set segy.domain = time");
    return file;
  }

  /**
   * The weight is that of an integer's last bit. Writers of floats leave it behind when they have
   * applied it, and one weight for all traces changes only a scale that no method depends on.
   */
  private static SegyFile weighted(
      Optional<Boolean> asked, SegyFile file, IntSummaryStatistics exponents, Notes notes) {
    boolean set =
        exponents.getCount() > 0
            && Weighting.isWeight(exponents.getMin())
            && Weighting.isWeight(exponents.getMax())
            && (exponents.getMin() != 0 || exponents.getMax() != 0);
    boolean varies = set && exponents.getMin() < exponents.getMax();
    String weights =
        "the weighting factor at byte 169, 2^"
            + -exponents.getMax()
            + (varies ? " to 2^" + -exponents.getMin() : "");
    if (asked.orElse(varies && file.format().integral())) {
      if (set) {
        notes.say(file.location(), List.of("Each trace is multiplied by " + weights));
      }
      return file.with(new Weighting(asked.isPresent() && file.recording().revision() > 0));
    }
    String unapplied =
        "The samples are not multiplied by " + weights + ". segy.weighting = true does that";
    if (asked.isEmpty() && varies) {
      notes.warn(file.location(), unapplied);
    } else if (asked.isEmpty() && set && file.format().integral()) {
      notes.say(file.location(), List.of(unapplied));
    }
    return file;
  }
}
