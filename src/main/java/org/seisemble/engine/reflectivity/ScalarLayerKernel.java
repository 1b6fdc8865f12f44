package org.seisemble.engine.reflectivity;

import static java.lang.Math.fma;

import java.util.Arrays;
import org.seisemble.numeric.PowerOfTwo;

/** The twin of the vector kernel: the same operations in the same order, one lane at a time. */
final class ScalarLayerKernel implements LayerKernel {
  @Override
  public void vertical(Lanes lanes, float re, float im, Wave wave, int count) {
    for (int k = 0; k < count; k++) {
      float kn = lanes.wavenumber[k];
      float square = lanes.inverseSquare[k];
      float x = fma(square, -re, kn * kn);
      float y = square * -im;
      float size = (float) Math.sqrt(fma(x, x, y * y));
      float large = (float) Math.sqrt((size + Math.abs(x)) * 0.5f);
      float inverse = 0.5f / (size * large);
      float small = y * size * inverse;
      wave.root.re()[k] = x < 0 ? small : large;
      wave.root.im()[k] = x < 0 ? large : small;
      wave.half[k] = inverse * large;
    }
  }

  @Override
  public void decay(Lanes lanes, Wave wave, float thickness, int count) {
    for (int k = 0; k < count; k++) {
      float scale = lanes.scale[k];
      float nRe = wave.root.re()[k];
      float nIm = wave.root.im()[k];
      float x = nRe * scale * (thickness * PowerOfTwo.LOG2_E);
      float size = PowerOfTwo.ofMinus(Math.min(x, DEEPEST));
      float turns = nIm * scale * (thickness * TURNS);
      float f = turns + PowerOfTwo.ROUND - PowerOfTwo.ROUND - turns;
      float q = f * f;
      float sine = fma(fma(fma(q, S7, S5), q, S3), q, S1) * f;
      float cosine = fma(fma(fma(fma(q, K8, K6), q, K4), q, K2), q, 1f);
      float eRe = size * (cosine * cosine - sine * sine);
      float eIm = (size + size) * (sine * cosine);
      wave.decay.re()[k] = eRe;
      wave.decay.im()[k] = eIm;
      float half = wave.half[k];
      float gRe = (fma(eRe, eRe, -1f) - eIm * eIm) * half;
      float gIm = (eRe + eRe) * eIm * half;
      wave.factor.re()[k] = fma(gRe, nRe, gIm * nIm);
      wave.factor.im()[k] = gIm * nRe - gRe * nIm;
    }
  }

  @Override
  public void carry(Wave wave, Complexes value, Complexes slope, int count) {
    for (int k = 0; k < count; k++) {
      float nRe = wave.root.re()[k];
      float nIm = wave.root.im()[k];
      float fRe = wave.factor.re()[k];
      float fIm = wave.factor.im()[k];
      float aRe = value.re()[k];
      float aIm = value.im()[k];
      float bRe = slope.re()[k];
      float bIm = slope.im()[k];
      float uRe = fma(nRe, aRe, bRe) - nIm * aIm;
      float uIm = fma(nRe, aIm, fma(nIm, aRe, bIm));
      float stepRe = fRe * uRe - fIm * uIm;
      float stepIm = fma(fRe, uIm, fIm * uRe);
      aRe = aRe + stepRe;
      aIm = aIm + stepIm;
      bRe = fma(nRe, stepRe, bRe) - nIm * stepIm;
      bIm = fma(nRe, stepIm, fma(nIm, stepRe, bIm));
      value.re()[k] = aRe;
      value.im()[k] = aIm;
      slope.re()[k] = bRe;
      slope.im()[k] = bIm;
    }
  }

  @Override
  public void cross(Lanes lanes, Minors minors, Interface at, int count) {
    for (int k = 0; k < count; k++) {
      float kn = lanes.wavenumber[k];
      float reach = lanes.reach[k];
      float yRe = minors.y11.re()[k];
      float yIm = minors.y11.im()[k];
      float zRe = minors.z.re()[k];
      float zIm = minors.z.im()[k];
      float wRe = minors.y22.re()[k];
      float wIm = minors.y22.im()[k];
      float tRe = reach * at.jumpRe();
      float tIm = reach * at.jumpIm();
      float aRe = fma(kn, yRe, zRe);
      float aIm = fma(kn, yIm, zIm);
      float cRe = wRe - kn * (zRe + aRe);
      float cIm = wIm - kn * (zIm + aIm);
      float bRe = fma(tRe, cRe, aRe) - tIm * cIm;
      float bIm = fma(tRe, cIm, fma(tIm, cRe, aIm));
      aRe = aRe + bRe;
      aIm = aIm + bIm;
      yRe = (fma(tIm, aIm, yRe) - tRe * aRe) * at.ratio();
      yIm = (yIm - fma(tRe, aIm, tIm * aRe)) * at.ratio();
      zRe = bRe - kn * yRe;
      zIm = bIm - kn * yIm;
      minors.y11.re()[k] = yRe;
      minors.y11.im()[k] = yIm;
      minors.y22.re()[k] = fma(kn, bRe + zRe, cRe * (1f / at.ratio()));
      minors.y22.im()[k] = fma(kn, bIm + zIm, cIm * (1f / at.ratio()));
      minors.z.re()[k] = zRe;
      minors.z.im()[k] = zIm;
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
      float cIm = fma(aRe, bIm, aIm * bRe);
      values.re()[k] = vRe * cRe - vIm * cIm;
      values.im()[k] = fma(vRe, cIm, vIm * cRe);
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
        out.re()[x] = fma(table[k * width + x], values.re()[k], out.re()[x]);
        out.im()[x] = fma(table[k * width + x], values.im()[k], out.im()[x]);
      }
    }
  }
}
