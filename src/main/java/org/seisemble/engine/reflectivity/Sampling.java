package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Fourier;

/**
 * How finely frequency and wavenumber are sampled.
 *
 * @param size the samples in a period of the Fourier series
 * @param damping how much weaker what wraps round a period arrives
 * @param topHertz the highest frequency
 * @param ring the distance at which the sum over wavenumber repeats the source
 * @param loss minus the logarithm of the decay at which a wave is given up, beyond the damping's
 */
public record Sampling(int size, double damping, double topHertz, double ring, double loss) {
  /** Chooses a sampling for an error of about 0.1%. */
  public static Sampling fine(Layers model, Survey survey, Axis time) {
    return of(model, survey, time, 2, 1e4, survey.highest(2e-5), 1.3, 9);
  }

  /** Chooses one for about 0.5%, for a wavelet that has nothing above a frequency. */
  public static Sampling quick(Layers model, Survey survey, Axis time, double topHertz) {
    return of(model, survey, time, 1, 100, topHertz, 0.62, 3);
  }

  /**
   * Chooses one between those two, for fine layers. They would take what wraps round in the quick
   * one for deep reflections, and be sure of them.
   */
  public static Sampling close(Layers model, Survey survey, Axis time, double topHertz) {
    return of(model, survey, time, 1, 500, topHertz, 0.85, 3);
  }

  private static Sampling of(
      Layers model,
      Survey survey,
      Axis time,
      double periods,
      double damping,
      double topHertz,
      double reach,
      double loss) {
    double lead =
        Math.max(0, -survey.waveletTime().first() - survey.viaSeabed(model) / model.vp()[0]);
    double span = time.last() + lead + 2 * time.step();
    double fastest = Arrays.stream(model.vp(), 0, model.within(span)).max().orElseThrow();
    double farthest = Arrays.stream(survey.offsets()).max().orElseThrow();
    double ring =
        farthest + Math.max(Math.max(reach * fastest, 1.1 * model.vp()[0]) * span, 0.5 * farthest);
    return new Sampling(
        2 * Fourier.quickLength((int) (periods * span / time.step() / 2) + 1),
        damping,
        topHertz,
        ring,
        loss);
  }

  /** Returns about how many pairs of frequency and wavenumber a gather takes. */
  public double points(Layers model, Survey survey, Axis time) {
    return topHertz
        * size
        * time.step()
        * ring
        * StrictMath.hypot(
            topHertz / 2 / model.vp()[0], loss / survey.viaSeabed(model) / (2 * Math.PI));
  }

  /** Returns about the time of a gather. */
  public double seconds(Layers model, Survey survey, Axis time) {
    return points(model, survey, time) * (1e-8 * model.count() + 1e-9 * survey.offsets().length);
  }
}
