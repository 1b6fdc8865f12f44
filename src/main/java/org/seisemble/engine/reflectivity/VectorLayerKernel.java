package org.seisemble.engine.reflectivity;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.seisemble.numeric.VectorLanes.FLOATS;
import static org.seisemble.numeric.VectorLanes.INTS;
import static org.seisemble.numeric.VectorLanes.LANES;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.seisemble.numeric.PowerOfTwo;

/** The layer kernel on vector lanes. Its loops are short and spelt out, as Java 17 needs. */
final class VectorLayerKernel implements LayerKernel {
  @Override
  public void vertical(Lanes lanes, float re, float im, Wave wave, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector kn = FLOATS.cast(fromArray(LANES, lanes.wavenumber, k));
      FloatVector square = FLOATS.cast(fromArray(LANES, lanes.inverseSquare, k));
      FloatVector x = square.fma(broadcast(LANES, -re), kn.mul(kn));
      FloatVector y = square.mul(broadcast(LANES, -im));
      FloatVector size = x.fma(x, y.mul(y)).sqrt();
      FloatVector large = size.add(x.abs()).mul(broadcast(LANES, 0.5f)).sqrt();
      FloatVector inverse = FLOATS.cast(broadcast(LANES, 0.5f)).div(size.mul(large));
      FloatVector small = y.mul(size).mul(inverse);
      VectorMask<Float> swap = x.lt(broadcast(LANES, 0f));
      large.blend(small, swap).intoArray(wave.root.re(), k);
      small.blend(large, swap).intoArray(wave.root.im(), k);
      inverse.mul(large).intoArray(wave.half, k);
    }
  }

  @Override
  public void decay(Lanes lanes, Wave wave, float thickness, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector scale = fromArray(LANES, lanes.scale, k);
      FloatVector nRe = FLOATS.cast(fromArray(LANES, wave.root.re(), k));
      FloatVector x = nRe.mul(scale).mul(broadcast(LANES, thickness * PowerOfTwo.LOG2_E));
      x = x.blend(broadcast(LANES, DEEPEST), FLOATS.cast(broadcast(LANES, DEEPEST)).lt(x));
      FloatVector rounded = x.add(broadcast(LANES, PowerOfTwo.ROUND));
      FloatVector f = rounded.sub(broadcast(LANES, PowerOfTwo.ROUND)).sub(x);
      FloatVector size =
          f.fma(broadcast(LANES, PowerOfTwo.C5), broadcast(LANES, PowerOfTwo.C4))
              .fma(f, broadcast(LANES, PowerOfTwo.C3))
              .fma(f, broadcast(LANES, PowerOfTwo.C2))
              .fma(f, broadcast(LANES, PowerOfTwo.C1))
              .fma(f, broadcast(LANES, 1f));
      FLOATS
          .cast(
              INTS.cast(size.reinterpretAsInts())
                  .sub(INTS.cast(rounded.reinterpretAsInts()).lanewise(VectorOperators.LSHL, 23))
                  .reinterpretAsFloats())
          .intoArray(wave.decay.re(), k);
    }
    turn(lanes, wave, thickness, count);
    factor(wave, count);
  }

  private static void turn(Lanes lanes, Wave wave, float thickness, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector scale = fromArray(LANES, lanes.scale, k);
      FloatVector nIm = FLOATS.cast(fromArray(LANES, wave.root.im(), k));
      FloatVector size = FLOATS.cast(fromArray(LANES, wave.decay.re(), k));
      FloatVector turns = nIm.mul(scale).mul(broadcast(LANES, thickness * TURNS));
      FloatVector f =
          turns
              .add(broadcast(LANES, PowerOfTwo.ROUND))
              .sub(broadcast(LANES, PowerOfTwo.ROUND))
              .sub(turns);
      FloatVector q = f.mul(f);
      FloatVector sine =
          q.fma(broadcast(LANES, S7), broadcast(LANES, S5))
              .fma(q, broadcast(LANES, S3))
              .fma(q, broadcast(LANES, S1))
              .mul(f);
      FloatVector cosine =
          q.fma(broadcast(LANES, K8), broadcast(LANES, K6))
              .fma(q, broadcast(LANES, K4))
              .fma(q, broadcast(LANES, K2))
              .fma(q, broadcast(LANES, 1f));
      FloatVector eRe = size.mul(cosine.mul(cosine).sub(sine.mul(sine)));
      FloatVector eIm = size.add(size).mul(sine.mul(cosine));
      eRe.intoArray(wave.decay.re(), k);
      eIm.intoArray(wave.decay.im(), k);
    }
  }

  private static void factor(Wave wave, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector eRe = FLOATS.cast(fromArray(LANES, wave.decay.re(), k));
      FloatVector eIm = FLOATS.cast(fromArray(LANES, wave.decay.im(), k));
      FloatVector nRe = fromArray(LANES, wave.root.re(), k);
      FloatVector nIm = fromArray(LANES, wave.root.im(), k);
      FloatVector half = fromArray(LANES, wave.half, k);
      FloatVector gRe = eRe.fma(eRe, broadcast(LANES, -1f)).sub(eIm.mul(eIm)).mul(half);
      FloatVector gIm = eRe.add(eRe).mul(eIm).mul(half);
      gRe.fma(nRe, gIm.mul(nIm)).intoArray(wave.factor.re(), k);
      gIm.mul(nRe).sub(gRe.mul(nIm)).intoArray(wave.factor.im(), k);
    }
  }

  @Override
  public void carry(Wave wave, Complexes value, Complexes slope, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector nRe = FLOATS.cast(fromArray(LANES, wave.root.re(), k));
      FloatVector nIm = FLOATS.cast(fromArray(LANES, wave.root.im(), k));
      FloatVector fRe = FLOATS.cast(fromArray(LANES, wave.factor.re(), k));
      FloatVector fIm = FLOATS.cast(fromArray(LANES, wave.factor.im(), k));
      FloatVector aRe = FLOATS.cast(fromArray(LANES, value.re(), k));
      FloatVector aIm = FLOATS.cast(fromArray(LANES, value.im(), k));
      FloatVector bRe = FLOATS.cast(fromArray(LANES, slope.re(), k));
      FloatVector bIm = FLOATS.cast(fromArray(LANES, slope.im(), k));
      FloatVector uRe = nRe.fma(aRe, bRe).sub(nIm.mul(aIm));
      FloatVector uIm = nRe.fma(aIm, nIm.fma(aRe, bIm));
      FloatVector stepRe = fRe.mul(uRe).sub(fIm.mul(uIm));
      FloatVector stepIm = fRe.fma(uIm, fIm.mul(uRe));
      aRe = aRe.add(stepRe);
      aIm = aIm.add(stepIm);
      bRe = nRe.fma(stepRe, bRe).sub(nIm.mul(stepIm));
      bIm = nRe.fma(stepIm, nIm.fma(stepRe, bIm));
      aRe.intoArray(value.re(), k);
      aIm.intoArray(value.im(), k);
      bRe.intoArray(slope.re(), k);
      bIm.intoArray(slope.im(), k);
    }
  }

  @Override
  public void cross(Lanes lanes, Minors minors, Interface at, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector kn = FLOATS.cast(fromArray(LANES, lanes.wavenumber, k));
      FloatVector reach = FLOATS.cast(fromArray(LANES, lanes.reach, k));
      FloatVector yRe = FLOATS.cast(fromArray(LANES, minors.y11.re(), k));
      FloatVector yIm = FLOATS.cast(fromArray(LANES, minors.y11.im(), k));
      FloatVector zRe = FLOATS.cast(fromArray(LANES, minors.z.re(), k));
      FloatVector zIm = FLOATS.cast(fromArray(LANES, minors.z.im(), k));
      FloatVector wRe = FLOATS.cast(fromArray(LANES, minors.y22.re(), k));
      FloatVector wIm = FLOATS.cast(fromArray(LANES, minors.y22.im(), k));
      FloatVector tRe = reach.mul(broadcast(LANES, at.jumpRe()));
      FloatVector tIm = reach.mul(broadcast(LANES, at.jumpIm()));
      FloatVector aRe = kn.fma(yRe, zRe);
      FloatVector aIm = kn.fma(yIm, zIm);
      FloatVector cRe = wRe.sub(kn.mul(zRe.add(aRe)));
      FloatVector cIm = wIm.sub(kn.mul(zIm.add(aIm)));
      FloatVector bRe = tRe.fma(cRe, aRe).sub(tIm.mul(cIm));
      FloatVector bIm = tRe.fma(cIm, tIm.fma(cRe, aIm));
      aRe = aRe.add(bRe);
      aIm = aIm.add(bIm);
      yRe = tIm.fma(aIm, yRe).sub(tRe.mul(aRe)).mul(broadcast(LANES, at.ratio()));
      yIm = yIm.sub(tRe.fma(aIm, tIm.mul(aRe))).mul(broadcast(LANES, at.ratio()));
      zRe = bRe.sub(kn.mul(yRe));
      zIm = bIm.sub(kn.mul(yIm));
      yRe.intoArray(minors.y11.re(), k);
      yIm.intoArray(minors.y11.im(), k);
      kn.fma(bRe.add(zRe), cRe.mul(broadcast(LANES, 1 / at.ratio()))).intoArray(minors.y22.re(), k);
      kn.fma(bIm.add(zIm), cIm.mul(broadcast(LANES, 1 / at.ratio()))).intoArray(minors.y22.im(), k);
      zRe.intoArray(minors.z.re(), k);
      zIm.intoArray(minors.z.im(), k);
    }
  }

  @Override
  public void measure(Minors minors, float[] out, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector yRe = FLOATS.cast(fromArray(LANES, minors.y11.re(), k));
      FloatVector yIm = FLOATS.cast(fromArray(LANES, minors.y11.im(), k));
      FloatVector uRe = FLOATS.cast(fromArray(LANES, minors.y12.re(), k));
      FloatVector uIm = FLOATS.cast(fromArray(LANES, minors.y12.im(), k));
      FloatVector wRe = FLOATS.cast(fromArray(LANES, minors.y22.re(), k));
      FloatVector wIm = FLOATS.cast(fromArray(LANES, minors.y22.im(), k));
      FLOATS
          .cast(broadcast(LANES, 1f))
          .div(yRe.abs().add(yIm.abs()).add(uRe.abs().add(uIm.abs())).add(wRe.abs().add(wIm.abs())))
          .intoArray(out, k);
    }
  }

  @Override
  public void scale(Complexes values, float[] factors, float all, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector f = FLOATS.cast(fromArray(LANES, factors, k));
      f = f.mul(broadcast(LANES, all));
      FloatVector vRe = FLOATS.cast(fromArray(LANES, values.re(), k));
      FloatVector vIm = FLOATS.cast(fromArray(LANES, values.im(), k));
      vRe.mul(f).intoArray(values.re(), k);
      vIm.mul(f).intoArray(values.im(), k);
    }
  }

  @Override
  public void multiply(Complexes values, Complexes first, Complexes second, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector aRe = FLOATS.cast(fromArray(LANES, first.re(), k));
      FloatVector aIm = FLOATS.cast(fromArray(LANES, first.im(), k));
      FloatVector bRe = fromArray(LANES, second.re(), k);
      FloatVector bIm = fromArray(LANES, second.im(), k);
      FloatVector vRe = FLOATS.cast(fromArray(LANES, values.re(), k));
      FloatVector vIm = FLOATS.cast(fromArray(LANES, values.im(), k));
      FloatVector cRe = aRe.mul(bRe).sub(aIm.mul(bIm));
      FloatVector cIm = aRe.fma(bIm, aIm.mul(bRe));
      vRe.mul(cRe).sub(vIm.mul(cIm)).intoArray(values.re(), k);
      vRe.fma(cIm, vIm.mul(cRe)).intoArray(values.im(), k);
    }
  }

  @Override
  public void load(Lanes lanes, Minors minors, float rigidityRe, float rigidityIm, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector kn = fromArray(LANES, lanes.wavenumber, k);
      FloatVector reach = FLOATS.cast(fromArray(LANES, lanes.reach, k));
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
      FloatVector nRe = FLOATS.cast(fromArray(LANES, impedance.re(), k));
      FloatVector nIm = FLOATS.cast(fromArray(LANES, impedance.im(), k));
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
      FloatVector size = FLOATS.cast(broadcast(LANES, 1f)).div(qRe.abs().add(qIm.abs()));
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
        FloatVector re = FLOATS.cast(broadcast(LANES, values.re()[k]));
        FloatVector im = FLOATS.cast(broadcast(LANES, values.im()[k]));
        FloatVector first = fromArray(LANES, table, k * width + x);
        FloatVector second = fromArray(LANES, table, k * width + x + step);
        firstRe = re.fma(first, firstRe);
        firstIm = im.fma(first, firstIm);
        secondRe = re.fma(second, secondRe);
        secondIm = im.fma(second, secondIm);
      }
      FLOATS.cast(firstRe).intoArray(out.re(), x);
      FLOATS.cast(firstIm).intoArray(out.im(), x);
      FLOATS.cast(secondRe).intoArray(out.re(), x + step);
      FLOATS.cast(secondIm).intoArray(out.im(), x + step);
    }
  }
}
