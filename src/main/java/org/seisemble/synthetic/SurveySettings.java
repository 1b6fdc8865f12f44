package org.seisemble.synthetic;

import static org.seisemble.synthetic.SurveyEffect.ABSORPTION;
import static org.seisemble.synthetic.SurveyEffect.ANISOTROPY;
import static org.seisemble.synthetic.SurveyEffect.AVO;
import static org.seisemble.synthetic.SurveyEffect.DEAD_TRACES;
import static org.seisemble.synthetic.SurveyEffect.DIRECT_WAVE;
import static org.seisemble.synthetic.SurveyEffect.EMPTY_CMPS;
import static org.seisemble.synthetic.SurveyEffect.GROUND_ROLL;
import static org.seisemble.synthetic.SurveyEffect.LATERAL_VARIATION;
import static org.seisemble.synthetic.SurveyEffect.LONG_STATICS;
import static org.seisemble.synthetic.SurveyEffect.MULTIPLES;
import static org.seisemble.synthetic.SurveyEffect.NOISE;
import static org.seisemble.synthetic.SurveyEffect.NOISY_TRACES;
import static org.seisemble.synthetic.SurveyEffect.REVERSED_RECEIVERS;
import static org.seisemble.synthetic.SurveyEffect.SHORT_STATICS;
import static org.seisemble.synthetic.SurveyEffect.STRUCTURE;
import static org.seisemble.synthetic.SurveyEffect.SWELL;
import static org.seisemble.synthetic.SurveyEffect.TOPOGRAPHY;
import static org.seisemble.synthetic.SurveyEffect.TOP_ERRORS;
import static org.seisemble.synthetic.SurveyEffect.WAVELET_PHASE;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seisemble.core.Axis;

/**
 * The size of a {@link SyntheticSurvey} and what it suffers from. The dome stretches with the
 * survey, and the formations and the water with the record, while beds keep their thickness in
 * time.
 *
 * @param land whether the survey is a line of split-spread shots, with receivers two CMPs apart and
 *     shots four apart. Its offsets reach 4 times the fold times the CMP spacing, and its fold
 *     tapers at both ends. At sea every CMP has the same offsets, evenly spaced from 100 m.
 * @param inlines 1 for a line
 * @param crosslines the CMPs of each inline
 * @param inlineSpacing the metres from one inline to the next
 * @param crosslineSpacing the metres between the CMPs of an inline
 * @param fold the traces of a full gather
 * @param samples how many, 4 ms apart from 0
 * @param noise the rms of {@link SurveyEffect#NOISE} over the typical rms of the reflections
 */
public record SurveySettings(
    boolean land,
    int inlines,
    int crosslines,
    double inlineSpacing,
    double crosslineSpacing,
    int fold,
    int samples,
    double noise,
    Set<SurveyEffect> effects) {
  private static final Set<SurveyEffect> EVERYWHERE =
      Set.of(
          ANISOTROPY,
          LATERAL_VARIATION,
          STRUCTURE,
          AVO,
          WAVELET_PHASE,
          ABSORPTION,
          DIRECT_WAVE,
          NOISE,
          DEAD_TRACES,
          TOP_ERRORS);

  /** Checks that the survey has room for its wells and formations. */
  public SurveySettings {
    if (inlines < 1
        || crosslines < 6
        || fold < 2
        || samples < 200
        || samples > 1500
        || !(inlineSpacing > 0 && crosslineSpacing > 0 && noise >= 0)) {
      throw new IllegalArgumentException(
          "a survey needs an inline, 6 crosslines, a fold of 2, 200 to 1500 samples, positive"
              + " spacings and noise of 0 or more");
    }
    if (land && inlines > 1) {
      throw new IllegalArgumentException("a land survey has one inline, not " + inlines);
    }
    effects = Set.copyOf(effects);
  }

  /** Returns a marine line with CMPs 100 m apart. */
  public static SurveySettings marine(int cmps, int fold, int samples) {
    return new SurveySettings(false, 1, cmps, 100, 100, fold, samples, 0.6, EVERYWHERE)
        .with(MULTIPLES, SWELL, EMPTY_CMPS);
  }

  /** Returns a land line with CMPs 25 m apart. */
  public static SurveySettings land(int cmps, int fold, int samples) {
    return new SurveySettings(true, 1, cmps, 25, 25, fold, samples, 0.6, EVERYWHERE)
        .with(
            TOPOGRAPHY, SHORT_STATICS, LONG_STATICS, GROUND_ROLL, REVERSED_RECEIVERS, NOISY_TRACES);
  }

  /** Returns a marine volume with inlines 350 m apart, and crosslines 275 m apart. */
  public static SurveySettings volume(int inlines, int crosslines, int fold, int samples) {
    return new SurveySettings(false, inlines, crosslines, 350, 275, fold, samples, 0.6, EVERYWHERE)
        .with(MULTIPLES, SWELL);
  }

  /** Returns these settings with more effects. */
  public SurveySettings with(SurveyEffect... added) {
    return withEffects(Stream.concat(effects.stream(), Arrays.stream(added)));
  }

  /** Returns these settings without some effects. */
  public SurveySettings without(SurveyEffect... removed) {
    return withEffects(effects.stream().filter(effect -> !List.of(removed).contains(effect)));
  }

  /** Returns these settings with no other effects than some. */
  public SurveySettings only(SurveyEffect... kept) {
    return withEffects(Arrays.stream(kept));
  }

  /** Returns these settings with other distances in metres between CMPs. */
  public SurveySettings withSpacing(double inline, double crossline) {
    return new SurveySettings(
        land, inlines, crosslines, inline, crossline, fold, samples, noise, effects);
  }

  /** Returns these settings with another level of noise. */
  public SurveySettings withNoise(double level) {
    return new SurveySettings(
        land, inlines, crosslines, inlineSpacing, crosslineSpacing, fold, samples, level, effects);
  }

  private SurveySettings withEffects(Stream<SurveyEffect> chosen) {
    return new SurveySettings(
        land,
        inlines,
        crosslines,
        inlineSpacing,
        crosslineSpacing,
        fold,
        samples,
        noise,
        chosen.collect(Collectors.toSet()));
  }

  /** Tells whether an effect is on. */
  public boolean has(SurveyEffect effect) {
    return effects.contains(effect);
  }

  /** Returns 1 where an effect is on, and else 0. */
  double weight(SurveyEffect effect) {
    return has(effect) ? 1 : 0;
  }

  /** Returns the times of the samples. */
  public Axis time() {
    return new Axis(0, 0.004, samples);
  }

  /** Returns the number of CMPs. Their indices count from 0, along one inline after another. */
  public int cmps() {
    return inlines * crosslines;
  }

  /** Returns a CMP's metres along its inline. */
  public double along(int cmp) {
    return crosslineSpacing * (cmp % crosslines);
  }

  /** Returns a CMP's metres from the first inline. */
  public double across(int cmp) {
    int inline = cmp / crosslines;
    return inlineSpacing * inline;
  }

  /** Returns the CMP nearest to some shares of the survey's length and width. */
  int cmpAt(double length, double width) {
    return (int)
        (Math.round(width * (inlines - 1)) * crosslines + Math.round(length * (crosslines - 1)));
  }
}
