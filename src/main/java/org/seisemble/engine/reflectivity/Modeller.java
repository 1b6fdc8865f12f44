package org.seisemble.engine.reflectivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Kernels;
import org.seisemble.numeric.Traces;

/**
 * Pressure gathers by the reflectivity method, with the free surface and all multiples and
 * conversions.
 *
 * <p>Frequencies are complex and wavenumbers lie on one grid, so one Bessel table and the water's
 * terms serve every model that has the same water. It is not safe to share between threads.
 */
public final class Modeller {
  private static final int POINTS = 10;

  private final Layers reference;
  final Survey survey;
  final Axis time;
  final Sampling sampling;
  final LayerKernel kernel;
  final List<Lanes> frequencies = new ArrayList<>();
  final float[] table;
  private final double mostLoss;
  private final Complexes sums;
  private final Recursion recursion;
  private final Fourier fourier;
  private final float[] undamping;

  /** The wavelet's spectrum. */
  final Complex[] source;

  /**
   * Prepares for models with the water of a reference, and no more layers.
   *
   * @param time the gathers' axis, which starts at zero
   */
  public Modeller(Layers reference, Survey survey, Axis time, Sampling sampling) {
    this(
        reference,
        survey,
        time,
        sampling,
        Kernels.choose(LayerKernel.class, ScalarLayerKernel::new));
  }

  Modeller(Layers reference, Survey survey, Axis time, Sampling sampling, LayerKernel kernel) {
    this.reference = reference;
    this.survey = survey;
    this.time = time;
    this.sampling = sampling;
    this.kernel = kernel;
    double period = sampling.size() * time.step();
    double decay = StrictMath.log(sampling.damping()) / period;
    double step = 2 * Math.PI / sampling.ring();
    int most = 0;
    for (int f = 0; f < sampling.size() / 2 && f <= sampling.topHertz() * period; f++) {
      Complex frequency = new Complex(2 * Math.PI * f / period, -decay);
      double last =
          StrictMath.hypot(
              frequency.getReal() / reference.vp()[0],
              (sampling.loss() + 3) / survey.viaSeabed(reference));
      most = ((int) (last / step + 1) / LayerKernel.BLOCK + 1) * LayerKernel.BLOCK;
      frequencies.add(new Lanes(frequency, reference, survey, step, most));
    }
    sums =
        Complexes.of(
            ((survey.offsets().length - 1) / (2 * LayerKernel.BLOCK) + 1) * 2 * LayerKernel.BLOCK);
    table = Hankel.weights(survey.offsets(), step, most, sums.re().length);
    mostLoss = sampling.loss() + decay * time.last();
    source = spectrum(survey);
    recursion = recursion(false);
    fourier = Fourier.ofSize(sampling.size());
    undamping =
        Traces.narrow(
            IntStream.range(0, time.count())
                .mapToDouble(i -> StrictMath.exp(decay * time.at(i)) / time.step())
                .toArray());
  }

  int mostLanes() {
    return frequencies.get(frequencies.size() - 1).scale.length;
  }

  Recursion recursion(boolean keeps) {
    return new Recursion(kernel, reference.count(), mostLanes(), mostLoss, keeps);
  }

  /** Returns the derivatives of {@link #scattered}, in rows with some spare columns. */
  public Derivatives derivatives(Layers model, boolean keepTime, int spare) {
    return new Derivatives(
        this,
        Kernels.choose(AdjointKernel.class, ScalarAdjointKernel::new),
        model,
        keepTime,
        spare);
  }

  private Complex[] spectrum(Survey of) {
    return frequencies.stream().map(lanes -> of.spectrum(lanes.frequency)).toArray(Complex[]::new);
  }

  /** Returns all that has met the seabed, as [offset][sample]. */
  public float[][] scattered(Layers model) {
    return respond(model).scattered();
  }

  /** What a model sends back of an impulse, from which any wavelet's gather follows. */
  public final class Response {
    private final double[][] spectra;

    private Response(double[][] spectra) {
      this.spectra = spectra;
    }

    /** Returns the scattered gather. */
    public float[][] scattered() {
      return scattered(source);
    }

    /** Returns it for another survey's wavelet. */
    public float[][] scattered(Survey other) {
      return scattered(spectrum(other));
    }

    private float[][] scattered(Complex[] wavelet) {
      return Arrays.stream(spectra).map(one -> trace(one, wavelet)).toArray(float[][]::new);
    }
  }

  public Response respond(Layers model) {
    Moduli moduli = new Moduli(model);
    double[][] spectra = new double[survey.offsets().length][2 * frequencies.size()];
    for (int f = 0; f < frequencies.size(); f++) {
      Lanes lanes = frequencies.get(f);
      kernel.sum(recursion.respond(moduli, lanes), lanes.scale.length, table, sums);
      for (int x = 0; x < spectra.length; x++) {
        spectra[x][2 * f] = sums.re()[x];
        spectra[x][2 * f + 1] = sums.im()[x];
      }
    }
    return new Response(spectra);
  }

  /** Returns the direct wave and its ghost, in closed form, through water with no loss. */
  public float[][] direct() {
    return direct(reference.vp()[0], survey, time);
  }

  /** The same, for a velocity of the water. */
  public static float[][] direct(double water, Survey survey, Axis time) {
    float[][] gather = new float[survey.offsets().length][time.count()];
    Axis own = survey.waveletTime();
    for (int x = 0; x < gather.length; x++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double distance =
            StrictMath.hypot(
                survey.offsets()[x], survey.sourceDepth() - sign * survey.receiverDepth());
        int first = (int) Math.max(0, time.indexOf(own.first() + distance / water) - 2);
        for (int i = first; i < time.count() && time.at(i) - distance / water < own.last(); i++) {
          gather[x][i] +=
              (float)
                  (sign
                      * lagrange(survey.wavelet(), own.indexOf(time.at(i) - distance / water))
                      / distance);
        }
      }
    }
    return gather;
  }

  /** A wave and its ghost nearly cancel, which would magnify a windowed sinc's ripple. */
  private static double lagrange(double[] samples, double index) {
    int first = (int) Math.floor(index) - POINTS / 2 + 1;
    double sum = 0;
    for (int k = Math.max(0, first); k < Math.min(samples.length, first + POINTS); k++) {
      double term = samples[k];
      for (int other = first; other < first + POINTS; other++) {
        term *= other == k ? 1 : (index - other) / (k - other);
      }
      sum += term;
    }
    return sum;
  }

  /** Returns the whole gather. */
  public float[][] gather(Layers model) {
    float[][] gather = scattered(model);
    float[][] direct = direct();
    Arrays.setAll(gather, x -> Stacking.sum(new float[][] {gather[x], direct[x]}));
    return gather;
  }

  /** Returns the trace of an impulse's spectrum under a wavelet's. */
  float[] trace(double[] response, Complex[] wavelet) {
    double[] spectrum = new double[sampling.size()];
    for (int f = 0; f < wavelet.length; f++) {
      double re = wavelet[f].getReal();
      double im = wavelet[f].getImaginary();
      spectrum[2 * f] = re * response[2 * f] - im * response[2 * f + 1];
      spectrum[2 * f + 1] = re * response[2 * f + 1] + im * response[2 * f];
    }
    float[] trace = fourier.inverse(spectrum, time.count());
    for (int i = 0; i < trace.length; i++) {
      trace[i] *= undamping[i];
    }
    return trace;
  }
}
