package org.seisemble.engine.reflectivity;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.seisemble.numeric.PowerOfTwo;

/** The layer kernel on vector lanes. Its loops are short and spelt out, as Java 17 needs. */
final class VectorLayerKernel implements LayerKernel {
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() > BLOCK
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  @Override
  public void vertical(Lanes lanes, float re, float im, Wave wave, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector kn = fromArray(LANES, lanes.wavenumber, k);
      FloatVector square = fromArray(LANES, lanes.inverseSquare, k);
      FloatVector x = kn.mul(kn).sub(square.mul(broadcast(LANES, re)));
      FloatVector y = square.mul(broadcast(LANES, im)).neg();
      FloatVector size = x.mul(x).add(y.mul(y)).sqrt();
      FloatVector large = size.add(x.abs()).mul(broadcast(LANES, 0.5f)).sqrt();
      FloatVector small = y.div(large.add(large));
      // The two parts change places where x is negative.
      IntVector swap =
          large
              .reinterpretAsInts()
              .lanewise(VectorOperators.XOR, small.reinterpretAsInts())
              .and(x.reinterpretAsInts().lanewise(VectorOperators.ASHR, 31));
      large
          .reinterpretAsInts()
          .lanewise(VectorOperators.XOR, swap)
          .reinterpretAsFloats()
          .intoArray(wave.root.re(), k);
      small
          .reinterpretAsInts()
          .lanewise(VectorOperators.XOR, swap)
          .reinterpretAsFloats()
          .intoArray(wave.root.im(), k);
      broadcast(LANES, 0.5f).div(size).intoArray(wave.half, k);
    }
  }

  @Override
  public void decay(Lanes lanes, Wave wave, float thickness, Complexes out, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector depth = fromArray(LANES, lanes.scale, k);
      depth = depth.mul(broadcast(LANES, thickness));
      FloatVector re = fromArray(LANES, wave.root.re(), k);
      FloatVector x =
          re.mul(depth)
              .mul(broadcast(LANES, PowerOfTwo.LOG2_E))
              .reinterpretAsInts()
              .min(broadcast(LANES, DEEPEST).reinterpretAsInts())
              .reinterpretAsFloats();
      FloatVector rounded = x.add(broadcast(LANES, PowerOfTwo.ROUND));
      FloatVector f = rounded.sub(broadcast(LANES, PowerOfTwo.ROUND)).sub(x);
      FloatVector power =
          f.mul(broadcast(LANES, PowerOfTwo.C5))
              .add(broadcast(LANES, PowerOfTwo.C4))
              .mul(f)
              .add(broadcast(LANES, PowerOfTwo.C3))
              .mul(f)
              .add(broadcast(LANES, PowerOfTwo.C2))
              .mul(f)
              .add(broadcast(LANES, PowerOfTwo.C1))
              .mul(f)
              .add(broadcast(LANES, 1f));
      power
          .reinterpretAsInts()
          .sub(rounded.reinterpretAsInts().lanewise(VectorOperators.LSHL, 23))
          .reinterpretAsFloats()
          .intoArray(out.re(), k);
    }
  }

  @Override
  public void turn(Lanes lanes, Wave wave, float thickness, Complexes out, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector depth = fromArray(LANES, lanes.scale, k);
      FloatVector im = fromArray(LANES, wave.root.im(), k);
      FloatVector turns =
          im.mul(depth.mul(broadcast(LANES, thickness))).mul(broadcast(LANES, TURNS));
      FloatVector f =
          turns
              .add(broadcast(LANES, PowerOfTwo.ROUND))
              .sub(broadcast(LANES, PowerOfTwo.ROUND))
              .sub(turns);
      FloatVector q = f.mul(f);
      FloatVector sine =
          q.mul(broadcast(LANES, S9))
              .add(broadcast(LANES, S7))
              .mul(q)
              .add(broadcast(LANES, S5))
              .mul(q)
              .add(broadcast(LANES, S3))
              .mul(q)
              .add(broadcast(LANES, S1))
              .mul(f);
      FloatVector cosine =
          q.mul(broadcast(LANES, K10))
              .add(broadcast(LANES, K8))
              .mul(q)
              .add(broadcast(LANES, K6))
              .mul(q)
              .add(broadcast(LANES, K4))
              .mul(q)
              .add(broadcast(LANES, K2))
              .mul(q)
              .add(broadcast(LANES, 1f));
      FloatVector size = fromArray(LANES, out.re(), k);
      size.mul(cosine.mul(cosine).sub(sine.mul(sine))).intoArray(out.re(), k);
      size.add(size).mul(sine.mul(cosine)).intoArray(out.im(), k);
    }
  }

  @Override
  public void factor(Wave wave, Complexes decay, Complexes out, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector eRe = fromArray(LANES, decay.re(), k);
      FloatVector eIm = fromArray(LANES, decay.im(), k);
      FloatVector nRe = fromArray(LANES, wave.root.re(), k);
      FloatVector nIm = fromArray(LANES, wave.root.im(), k);
      FloatVector half = fromArray(LANES, wave.half, k);
      FloatVector gRe = eRe.mul(eRe).sub(eIm.mul(eIm)).sub(broadcast(LANES, 1f)).mul(half);
      FloatVector gIm = eRe.add(eRe).mul(eIm).mul(half);
      gRe.mul(nRe).add(gIm.mul(nIm)).intoArray(out.re(), k);
      gIm.mul(nRe).sub(gRe.mul(nIm)).intoArray(out.im(), k);
    }
  }

  @Override
  public void carry(Complexes root, Complexes factor, Complexes value, Complexes slope, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector nRe = fromArray(LANES, root.re(), k);
      FloatVector nIm = fromArray(LANES, root.im(), k);
      FloatVector aRe = fromArray(LANES, value.re(), k);
      FloatVector aIm = fromArray(LANES, value.im(), k);
      FloatVector bRe = fromArray(LANES, slope.re(), k);
      FloatVector bIm = fromArray(LANES, slope.im(), k);
      FloatVector fRe = fromArray(LANES, factor.re(), k);
      FloatVector fIm = fromArray(LANES, factor.im(), k);
      FloatVector uRe = nRe.mul(aRe).sub(nIm.mul(aIm)).add(bRe);
      FloatVector uIm = nRe.mul(aIm).add(nIm.mul(aRe)).add(bIm);
      FloatVector stepRe = fRe.mul(uRe).sub(fIm.mul(uIm));
      FloatVector stepIm = fRe.mul(uIm).add(fIm.mul(uRe));
      aRe.add(stepRe).intoArray(value.re(), k);
      aIm.add(stepIm).intoArray(value.im(), k);
      bRe.add(nRe.mul(stepRe).sub(nIm.mul(stepIm))).intoArray(slope.re(), k);
      bIm.add(nRe.mul(stepIm).add(nIm.mul(stepRe))).intoArray(slope.im(), k);
    }
  }

  @Override
  public void cross(
      Lanes lanes, Minors minors, float ratio, float jumpRe, float jumpIm, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector kn = fromArray(LANES, lanes.wavenumber, k);
      FloatVector reach = fromArray(LANES, lanes.reach, k);
      FloatVector yRe = fromArray(LANES, minors.y11.re(), k);
      FloatVector yIm = fromArray(LANES, minors.y11.im(), k);
      FloatVector zRe = fromArray(LANES, minors.z.re(), k);
      FloatVector zIm = fromArray(LANES, minors.z.im(), k);
      FloatVector wRe = fromArray(LANES, minors.y22.re(), k);
      FloatVector wIm = fromArray(LANES, minors.y22.im(), k);
      FloatVector tRe = reach.mul(broadcast(LANES, jumpRe));
      FloatVector tIm = reach.mul(broadcast(LANES, jumpIm));
      FloatVector aRe = zRe.add(kn.mul(yRe));
      FloatVector aIm = zIm.add(kn.mul(yIm));
      FloatVector cRe = kn.mul(zRe.add(aRe)).sub(wRe);
      FloatVector cIm = kn.mul(zIm.add(aIm)).sub(wIm);
      aRe = aRe.mul(broadcast(LANES, ratio));
      aIm = aIm.mul(broadcast(LANES, ratio));
      FloatVector bRe = aRe.sub(tRe.mul(cRe).sub(tIm.mul(cIm)));
      FloatVector bIm = aIm.sub(tRe.mul(cIm).add(tIm.mul(cRe)));
      aRe = aRe.add(bRe);
      aIm = aIm.add(bIm);
      yRe =
          yRe.mul(broadcast(LANES, ratio))
              .mul(broadcast(LANES, ratio))
              .sub(tRe.mul(aRe).sub(tIm.mul(aIm)));
      yIm =
          yIm.mul(broadcast(LANES, ratio))
              .mul(broadcast(LANES, ratio))
              .sub(tRe.mul(aIm).add(tIm.mul(aRe)));
      zRe = bRe.sub(kn.mul(yRe));
      zIm = bIm.sub(kn.mul(yIm));
      yRe.intoArray(minors.y11.re(), k);
      yIm.intoArray(minors.y11.im(), k);
      zRe.intoArray(minors.z.re(), k);
      zIm.intoArray(minors.z.im(), k);
      kn.mul(bRe.add(zRe)).sub(cRe).intoArray(minors.y22.re(), k);
      kn.mul(bIm.add(zIm)).sub(cIm).intoArray(minors.y22.im(), k);
    }
  }

  @Override
  public void measure(Minors minors, float[] out, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector yRe = fromArray(LANES, minors.y11.re(), k);
      FloatVector yIm = fromArray(LANES, minors.y11.im(), k);
      FloatVector uRe = fromArray(LANES, minors.y12.re(), k);
      FloatVector uIm = fromArray(LANES, minors.y12.im(), k);
      FloatVector wRe = fromArray(LANES, minors.y22.re(), k);
      FloatVector wIm = fromArray(LANES, minors.y22.im(), k);
      broadcast(LANES, 1f)
          .div(yRe.abs().add(yIm.abs()).add(uRe.abs().add(uIm.abs())).add(wRe.abs().add(wIm.abs())))
          .intoArray(out, k);
    }
  }

  @Override
  public void scale(Complexes values, float[] factors, float all, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector f = fromArray(LANES, factors, k);
      f = f.mul(broadcast(LANES, all));
      FloatVector vRe = fromArray(LANES, values.re(), k);
      FloatVector vIm = fromArray(LANES, values.im(), k);
      vRe.mul(f).intoArray(values.re(), k);
      vIm.mul(f).intoArray(values.im(), k);
    }
  }

  @Override
  public void multiply(Complexes values, Complexes first, Complexes second, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector aRe = fromArray(LANES, first.re(), k);
      FloatVector aIm = fromArray(LANES, first.im(), k);
      FloatVector bRe = fromArray(LANES, second.re(), k);
      FloatVector bIm = fromArray(LANES, second.im(), k);
      FloatVector vRe = fromArray(LANES, values.re(), k);
      FloatVector vIm = fromArray(LANES, values.im(), k);
      FloatVector cRe = aRe.mul(bRe).sub(aIm.mul(bIm));
      FloatVector cIm = aRe.mul(bIm).add(aIm.mul(bRe));
      vRe.mul(cRe).sub(vIm.mul(cIm)).intoArray(values.re(), k);
      vRe.mul(cIm).add(vIm.mul(cRe)).intoArray(values.im(), k);
    }
  }

  @Override
  public void load(Lanes lanes, Minors minors, float rigidityRe, float rigidityIm, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector kn = fromArray(LANES, lanes.wavenumber, k);
      FloatVector reach = fromArray(LANES, lanes.reach, k);
      FloatVector yRe = fromArray(LANES, minors.y11.re(), k);
      FloatVector yIm = fromArray(LANES, minors.y11.im(), k);
      FloatVector zRe = fromArray(LANES, minors.z.re(), k);
      FloatVector zIm = fromArray(LANES, minors.z.im(), k);
      FloatVector wRe = fromArray(LANES, minors.y22.re(), k);
      FloatVector wIm = fromArray(LANES, minors.y22.im(), k);
      FloatVector tRe = reach.mul(broadcast(LANES, rigidityRe));
      FloatVector tIm = reach.mul(broadcast(LANES, rigidityIm));
      FloatVector gRe = tRe.mul(kn).sub(broadcast(LANES, 1f));
      FloatVector gIm = tIm.mul(kn);
      FloatVector aRe = tRe.mul(zRe).sub(tIm.mul(zIm));
      FloatVector aIm = tRe.mul(zIm).add(tIm.mul(zRe));
      aRe = gRe.mul(yRe).sub(gIm.mul(yIm)).add(aRe.add(aRe));
      aIm = gRe.mul(yIm).add(gIm.mul(yRe)).add(aIm.add(aIm));
      FloatVector bRe = tRe.mul(wRe).sub(tIm.mul(wIm));
      FloatVector bIm = tRe.mul(wIm).add(tIm.mul(wRe));
      gRe.mul(aRe)
          .sub(gIm.mul(aIm))
          .sub(tRe.mul(bRe).sub(tIm.mul(bIm)))
          .intoArray(minors.y11.re(), k);
      gRe.mul(aIm)
          .add(gIm.mul(aRe))
          .sub(tRe.mul(bIm).add(tIm.mul(bRe)))
          .intoArray(minors.y11.im(), k);
    }
  }

  @Override
  public void reverberate(Minors minors, Complexes impedance, Complexes echo, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector yRe = fromArray(LANES, minors.y11.re(), k);
      FloatVector yIm = fromArray(LANES, minors.y11.im(), k);
      FloatVector nRe = fromArray(LANES, impedance.re(), k);
      FloatVector nIm = fromArray(LANES, impedance.im(), k);
      FloatVector uRe = fromArray(LANES, minors.y21.re(), k);
      FloatVector uIm = fromArray(LANES, minors.y21.im(), k);
      FloatVector eRe = fromArray(LANES, echo.re(), k);
      FloatVector eIm = fromArray(LANES, echo.im(), k);
      FloatVector aRe = nRe.mul(yRe).sub(nIm.mul(yIm));
      FloatVector aIm = nRe.mul(yIm).add(nIm.mul(yRe));
      FloatVector pRe = aRe.add(uRe);
      FloatVector pIm = aIm.add(uIm);
      FloatVector qRe = aRe.sub(uRe).add(pRe.mul(eRe).sub(pIm.mul(eIm)));
      FloatVector qIm = aIm.sub(uIm).add(pRe.mul(eIm).add(pIm.mul(eRe)));
      FloatVector size = broadcast(LANES, 1f).div(qRe.abs().add(qIm.abs()));
      qRe = qRe.mul(size);
      qIm = qIm.mul(size);
      size = size.div(qRe.mul(qRe).add(qIm.mul(qIm)));
      pRe.mul(qRe).add(pIm.mul(qIm)).mul(size).intoArray(minors.y11.re(), k);
      pIm.mul(qRe).sub(pRe.mul(qIm)).mul(size).intoArray(minors.y11.im(), k);
    }
  }

  @Override
  public void sum(Complexes values, int count, float[] table, Complexes out) {
    int width = out.re().length;
    int step = LANES.length();
    for (int x = 0; x < width; x += 2 * step) {
      FloatVector firstRe = FloatVector.zero(LANES);
      FloatVector firstIm = FloatVector.zero(LANES);
      FloatVector secondRe = FloatVector.zero(LANES);
      FloatVector secondIm = FloatVector.zero(LANES);
      for (int k = 0; k < count; k++) {
        FloatVector re = broadcast(LANES, values.re()[k]);
        FloatVector im = broadcast(LANES, values.im()[k]);
        FloatVector first = fromArray(LANES, table, k * width + x);
        FloatVector second = fromArray(LANES, table, k * width + x + step);
        firstRe = firstRe.add(first.mul(re));
        firstIm = firstIm.add(first.mul(im));
        secondRe = secondRe.add(second.mul(re));
        secondIm = secondIm.add(second.mul(im));
      }
      firstRe.intoArray(out.re(), x);
      firstIm.intoArray(out.im(), x);
      secondRe.intoArray(out.re(), x + step);
      secondIm.intoArray(out.im(), x + step);
    }
  }
}
