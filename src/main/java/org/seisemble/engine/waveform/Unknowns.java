package org.seisemble.engine.waveform;

import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.engine.reflectivity.Survey;

/**
 * Where each unknown lies in one vector, and what it means. After the cells' come the taps of a
 * filter on the wavelet, the weights of the gain, and the strength of the direct wave.
 */
final class Unknowns {
  /** A filter spans these periods of the corner frequency, before and after its time zero. */
  private static final int BEFORE = 3;

  private static final int AFTER = 6;

  final Recording recording;
  final Cells cells;
  final Gain gain;
  final int firstTap;
  final int taps;

  /** The tap that has no delay. */
  final int lead;

  final int firstGain;
  final int direct;
  final int count;

  Unknowns(Recording recording, Cells cells) {
    this.recording = recording;
    this.cells = cells;
    gain = new Gain(recording);
    double period = 1 / recording.band().corner() / recording.time().step();
    lead = (int) (BEFORE * period);
    taps = lead + 1 + (int) ((recording.waveletKnown() ? BEFORE : AFTER) * period);
    firstTap = cells.unknowns();
    firstGain = firstTap + taps;
    direct = firstGain + gain.count();
    count = direct + 1;
  }

  /** Returns how many unknowns are not the cells'. */
  int nuisances() {
    return count - firstTap;
  }

  /** Returns the prior's mean: the job's earth, its wavelet if it has one, and no gain. */
  double[] mean() {
    double[] mean = new double[count];
    mean[firstTap + lead] = recording.waveletKnown() ? 1 : 0;
    return mean;
  }

  /** Returns the survey with the wavelet before its filter, as early as the first tap has it. */
  Survey unfiltered(double[] values) {
    Survey survey = recording.survey();
    Axis own = survey.waveletTime();
    Axis early = new Axis(own.first() - lead * recording.time().step(), own.step(), own.count());
    return survey
        .withDepths(
            survey.sourceDepth() * StrictMath.exp(values[Derivatives.SOURCE_DEPTH]),
            survey.receiverDepth() * StrictMath.exp(values[Derivatives.RECEIVER_DEPTH]))
        .withSurface(survey.surface() + values[Derivatives.SURFACE])
        .withWavelet(early, survey.wavelet());
  }

  Survey survey(double[] values) {
    Survey plain = unfiltered(values);
    Axis own = plain.waveletTime();
    int stride = (int) Math.round(recording.time().step() / own.step());
    double[] wavelet = new double[own.count() + stride * (taps - 1)];
    for (int k = 0; k < taps; k++) {
      for (int i = 0; i < own.count(); i++) {
        wavelet[i + stride * k] += values[firstTap + k] * plain.wavelet()[i];
      }
    }
    return plain.withWavelet(new Axis(own.first(), own.step(), wavelet.length), wavelet);
  }
}
