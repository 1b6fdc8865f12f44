package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import org.seisemble.numeric.PowerOfTwo;

/** The twin of the vector kernel: the same operations in the same order, one lane at a time. */
final class ScalarLayerKernel implements LayerKernel {
  @Override
  public void vertical(Lanes lanes, float re, float im, Wave wave, int count) {
    for (int k = 0; k < count; k++) {
      float kn = lanes.wavenumber[k];
      float square = lanes.inverseSquare[k];
      float x = kn * kn - square * re;
      float y = -(square * im);
      float size = (float) Math.sqrt(x * x + y * y);
      float large = (float) Math.sqrt((size + Math.abs(x)) * 0.5f);
      float small = y / (large + large);
      boolean swap = Float.floatToRawIntBits(x) < 0;
      wave.root.re()[k] = swap ? small : large;
      wave.root.im()[k] = swap ? large : small;
      wave.half[k] = 0.5f / size;
    }
  }

  @Override
  public void decay(Lanes lanes, Wave wave, float thickness, Complexes out, int count) {
    for (int k = 0; k < count; k++) {
      float depth = lanes.scale[k];
      depth = depth * thickness;
      float re = wave.root.re()[k];
      float x = Math.min(re * depth * PowerOfTwo.LOG2_E, DEEPEST);
      float rounded = x + PowerOfTwo.ROUND;
      float f = rounded - PowerOfTwo.ROUND - x;
      float power =
          ((((f * PowerOfTwo.C5 + PowerOfTwo.C4) * f + PowerOfTwo.C3) * f + PowerOfTwo.C2) * f
                      + PowerOfTwo.C1)
                  * f
              + 1f;
      out.re()[k] =
          Float.intBitsToFloat(
              Float.floatToRawIntBits(power) - (Float.floatToRawIntBits(rounded) << 23));
    }
  }

  @Override
  public void turn(Lanes lanes, Wave wave, float thickness, Complexes out, int count) {
    for (int k = 0; k < count; k++) {
      float depth = lanes.scale[k];
      float im = wave.root.im()[k];
      float turns = im * (depth * thickness) * TURNS;
      float f = turns + PowerOfTwo.ROUND - PowerOfTwo.ROUND - turns;
      float q = f * f;
      float sine = ((((q * S9 + S7) * q + S5) * q + S3) * q + S1) * f;
      float cosine = ((((q * K10 + K8) * q + K6) * q + K4) * q + K2) * q + 1f;
      float size = out.re()[k];
      out.re()[k] = size * (cosine * cosine - sine * sine);
      out.im()[k] = (size + size) * (sine * cosine);
    }
  }

  @Override
  public void factor(Wave wave, Complexes decay, Complexes out, int count) {
    for (int k = 0; k < count; k++) {
      float eRe = decay.re()[k];
      float eIm = decay.im()[k];
      float nRe = wave.root.re()[k];
      float nIm = wave.root.im()[k];
      float half = wave.half[k];
      float gRe = (eRe * eRe - eIm * eIm - 1f) * half;
      float gIm = (eRe + eRe) * eIm * half;
      out.re()[k] = gRe * nRe + gIm * nIm;
      out.im()[k] = gIm * nRe - gRe * nIm;
    }
  }

  @Override
  public void carry(Complexes root, Complexes factor, Complexes value, Complexes slope, int count) {
    for (int k = 0; k < count; k++) {
      float nRe = root.re()[k];
      float nIm = root.im()[k];
      float aRe = value.re()[k];
      float aIm = value.im()[k];
      float bRe = slope.re()[k];
      float bIm = slope.im()[k];
      float fRe = factor.re()[k];
      float fIm = factor.im()[k];
      float uRe = nRe * aRe - nIm * aIm + bRe;
      float uIm = nRe * aIm + nIm * aRe + bIm;
      float stepRe = fRe * uRe - fIm * uIm;
      float stepIm = fRe * uIm + fIm * uRe;
      value.re()[k] = aRe + stepRe;
      value.im()[k] = aIm + stepIm;
      slope.re()[k] = bRe + (nRe * stepRe - nIm * stepIm);
      slope.im()[k] = bIm + (nRe * stepIm + nIm * stepRe);
    }
  }

  @Override
  public void cross(
      Lanes lanes, Minors minors, float ratio, float jumpRe, float jumpIm, int count) {
    for (int k = 0; k < count; k++) {
      float kn = lanes.wavenumber[k];
      float reach = lanes.reach[k];
      float yRe = minors.y11.re()[k];
      float yIm = minors.y11.im()[k];
      float zRe = minors.z.re()[k];
      float zIm = minors.z.im()[k];
      float wRe = minors.y22.re()[k];
      float wIm = minors.y22.im()[k];
      float tRe = reach * jumpRe;
      float tIm = reach * jumpIm;
      float aRe = zRe + kn * yRe;
      float aIm = zIm + kn * yIm;
      float cRe = kn * (zRe + aRe) - wRe;
      float cIm = kn * (zIm + aIm) - wIm;
      aRe = aRe * ratio;
      aIm = aIm * ratio;
      float bRe = aRe - (tRe * cRe - tIm * cIm);
      float bIm = aIm - (tRe * cIm + tIm * cRe);
      aRe = aRe + bRe;
      aIm = aIm + bIm;
      yRe = yRe * ratio * ratio - (tRe * aRe - tIm * aIm);
      yIm = yIm * ratio * ratio - (tRe * aIm + tIm * aRe);
      zRe = bRe - kn * yRe;
      zIm = bIm - kn * yIm;
      minors.y11.re()[k] = yRe;
      minors.y11.im()[k] = yIm;
      minors.z.re()[k] = zRe;
      minors.z.im()[k] = zIm;
      minors.y22.re()[k] = kn * (bRe + zRe) - cRe;
      minors.y22.im()[k] = kn * (bIm + zIm) - cIm;
    }
  }

  @Override
  public void measure(Minors minors, float[] out, int count) {
    for (int k = 0; k < count; k++) {
      float yRe = minors.y11.re()[k];
      float yIm = minors.y11.im()[k];
      float uRe = minors.y12.re()[k];
      float uIm = minors.y12.im()[k];
      float wRe = minors.y22.re()[k];
      float wIm = minors.y22.im()[k];
      out[k] =
          1f
              / (Math.abs(yRe)
                  + Math.abs(yIm)
                  + (Math.abs(uRe) + Math.abs(uIm))
                  + (Math.abs(wRe) + Math.abs(wIm)));
    }
  }

  @Override
  public void scale(Complexes values, float[] factors, float all, int count) {
    for (int k = 0; k < count; k++) {
      float f = factors[k];
      f = f * all;
      float vRe = values.re()[k];
      float vIm = values.im()[k];
      values.re()[k] = vRe * f;
      values.im()[k] = vIm * f;
    }
  }

  @Override
  public void multiply(Complexes values, Complexes first, Complexes second, int count) {
    for (int k = 0; k < count; k++) {
      float aRe = first.re()[k];
      float aIm = first.im()[k];
      float bRe = second.re()[k];
      float bIm = second.im()[k];
      float vRe = values.re()[k];
      float vIm = values.im()[k];
      float cRe = aRe * bRe - aIm * bIm;
      float cIm = aRe * bIm + aIm * bRe;
      values.re()[k] = vRe * cRe - vIm * cIm;
      values.im()[k] = vRe * cIm + vIm * cRe;
    }
  }

  @Override
  public void load(Lanes lanes, Minors minors, float rigidityRe, float rigidityIm, int count) {
    for (int k = 0; k < count; k++) {
      float kn = lanes.wavenumber[k];
      float reach = lanes.reach[k];
      float yRe = minors.y11.re()[k];
      float yIm = minors.y11.im()[k];
      float zRe = minors.z.re()[k];
      float zIm = minors.z.im()[k];
      float wRe = minors.y22.re()[k];
      float wIm = minors.y22.im()[k];
      float tRe = reach * rigidityRe;
      float tIm = reach * rigidityIm;
      float gRe = tRe * kn - 1f;
      float gIm = tIm * kn;
      float aRe = tRe * zRe - tIm * zIm;
      float aIm = tRe * zIm + tIm * zRe;
      aRe = gRe * yRe - gIm * yIm + (aRe + aRe);
      aIm = gRe * yIm + gIm * yRe + (aIm + aIm);
      float bRe = tRe * wRe - tIm * wIm;
      float bIm = tRe * wIm + tIm * wRe;
      minors.y11.re()[k] = gRe * aRe - gIm * aIm - (tRe * bRe - tIm * bIm);
      minors.y11.im()[k] = gRe * aIm + gIm * aRe - (tRe * bIm + tIm * bRe);
    }
  }

  @Override
  public void reverberate(Minors minors, Complexes impedance, Complexes echo, int count) {
    for (int k = 0; k < count; k++) {
      float yRe = minors.y11.re()[k];
      float yIm = minors.y11.im()[k];
      float nRe = impedance.re()[k];
      float nIm = impedance.im()[k];
      float uRe = minors.y21.re()[k];
      float uIm = minors.y21.im()[k];
      float eRe = echo.re()[k];
      float eIm = echo.im()[k];
      float aRe = nRe * yRe - nIm * yIm;
      float aIm = nRe * yIm + nIm * yRe;
      float pRe = aRe + uRe;
      float pIm = aIm + uIm;
      float qRe = aRe - uRe + (pRe * eRe - pIm * eIm);
      float qIm = aIm - uIm + (pRe * eIm + pIm * eRe);
      float size = 1f / (Math.abs(qRe) + Math.abs(qIm));
      qRe = qRe * size;
      qIm = qIm * size;
      size = size / (qRe * qRe + qIm * qIm);
      minors.y11.re()[k] = (pRe * qRe + pIm * qIm) * size;
      minors.y11.im()[k] = (pIm * qRe - pRe * qIm) * size;
    }
  }

  @Override
  public void sum(Complexes values, int count, float[] table, Complexes out) {
    int width = out.re().length;
    Arrays.fill(out.re(), 0);
    Arrays.fill(out.im(), 0);
    for (int k = 0; k < count; k++) {
      for (int x = 0; x < width; x++) {
        out.re()[x] += table[k * width + x] * values.re()[k];
        out.im()[x] += table[k * width + x] * values.im()[k];
      }
    }
  }
}
