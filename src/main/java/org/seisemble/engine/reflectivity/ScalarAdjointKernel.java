package org.seisemble.engine.reflectivity;

import static java.lang.Math.fma;

/** The twin of the vector kernel: the same operations in the same order, one lane at a time. */
final class ScalarAdjointKernel implements AdjointKernel {
  @Override
  public void multiple(Complexes out, Complexes base, float re, float im, Complexes a, int count) {
    for (int k = 0; k < count; k++) {
      float aRe = a.re()[k];
      float aIm = a.im()[k];
      float bRe = base.re()[k];
      float bIm = base.im()[k];
      out.re()[k] = fma(aRe, re, fma(aIm, -im, bRe));
      out.im()[k] = fma(aRe, im, fma(aIm, re, bIm));
    }
  }

  @Override
  public void phase(
      Lanes lanes,
      Wave wave,
      float thickness,
      Minors dual,
      Minors top,
      Complexes out,
      Complexes sum,
      int from,
      int to) {
    for (int k = from; k < to; k++) {
      float aRe = dual.y11.re()[k];
      float aIm = dual.y11.im()[k];
      float bRe = dual.y12.re()[k];
      float bIm = dual.y12.im()[k];
      float cRe = dual.y21.re()[k];
      float cIm = dual.y21.im()[k];
      float dRe = dual.y22.re()[k];
      float dIm = dual.y22.im()[k];
      float wRe = top.y11.re()[k];
      float wIm = top.y11.im()[k];
      float xRe = top.y12.re()[k];
      float xIm = top.y12.im()[k];
      float yRe = top.y21.re()[k];
      float yIm = top.y21.im()[k];
      float zRe = top.y22.re()[k];
      float zIm = top.y22.im()[k];
      float nRe = wave.root.re()[k];
      float nIm = wave.root.im()[k];
      float uRe = fma(cRe, wRe, dRe * xRe) - fma(cIm, wIm, dIm * xIm);
      float uIm = fma(cRe, wIm, fma(cIm, wRe, fma(dRe, xIm, dIm * xRe)));
      float qRe = nRe * nRe - nIm * nIm;
      float qIm = (nRe + nRe) * nIm;
      float depth = lanes.scale[k];
      depth = depth * -thickness;
      float tRe =
          (fma(uRe, qRe, fma(aRe, yRe, bRe * zRe)) - fma(uIm, qIm, fma(aIm, yIm, bIm * zIm)))
              * depth;
      float tIm =
          fma(uRe, qIm, fma(uIm, qRe, fma(aRe, yIm, fma(aIm, yRe, fma(bRe, zIm, bIm * zRe)))))
              * depth;
      out.re()[k] = fma(dRe, zRe, fma(cRe, yRe, tRe)) - fma(dIm, zIm, cIm * yIm);
      out.im()[k] = fma(dRe, zIm, fma(dIm, zRe, fma(cRe, yIm, fma(cIm, yRe, tIm))));
      float sRe = sum.re()[k];
      float sIm = sum.im()[k];
      sum.re()[k] = sRe + tRe;
      sum.im()[k] = sIm + tIm;
    }
  }

  @Override
  public void velocity(
      Lanes lanes,
      Wave wave,
      float re,
      float im,
      Minors dual,
      Minors base,
      Complexes slope,
      int count) {
    for (int k = 0; k < count; k++) {
      float cRe = dual.y21.re()[k];
      float cIm = dual.y21.im()[k];
      float dRe = dual.y22.re()[k];
      float dIm = dual.y22.im()[k];
      float yRe = base.y21.re()[k];
      float yIm = base.y21.im()[k];
      float zRe = base.y22.re()[k];
      float zIm = base.y22.im()[k];
      float sRe = slope.re()[k];
      float sIm = slope.im()[k];
      float nRe = wave.root.re()[k];
      float nIm = wave.root.im()[k];
      float half = wave.half[k];
      float square = lanes.inverseSquare[k];
      sRe = fma(dIm, zIm, fma(cIm, yIm, sRe)) - fma(dRe, zRe, cRe * yRe);
      sIm = sIm - fma(dRe, zIm, fma(dIm, zRe, fma(cRe, yIm, cIm * yRe)));
      nRe = nRe * (half + half);
      nIm = nIm * (half + half);
      float qRe = (nRe * nRe - nIm * nIm) * square;
      float qIm = (nRe + nRe) * nIm * square;
      float uRe = fma(sRe, qRe, sIm * qIm);
      float uIm = sIm * qRe - sRe * qIm;
      slope.re()[k] = fma(uRe, re, uIm * -im);
      slope.im()[k] = fma(uRe, im, uIm * re);
    }
  }

  @Override
  public void slopes(
      Lanes lanes,
      Minors dual,
      Minors below,
      Interface at,
      Complexes byRatio,
      Complexes byJump,
      int count) {
    for (int k = 0; k < count; k++) {
      float kn = lanes.wavenumber[k];
      float reach = lanes.reach[k];
      float tRe = reach * at.jumpRe();
      float tIm = reach * at.jumpIm();
      float yRe = below.y11.re()[k];
      float yIm = below.y11.im()[k];
      float zRe = below.z.re()[k];
      float zIm = below.z.im()[k];
      float wRe = below.y22.re()[k];
      float wIm = below.y22.im()[k];
      float aRe = fma(kn, yRe, zRe);
      float aIm = fma(kn, yIm, zIm);
      float cRe = wRe - kn * (zRe + aRe);
      float cIm = wIm - kn * (zIm + aIm);
      aRe = fma(tRe, cRe, aRe + aRe) - tIm * cIm;
      aIm = fma(tRe, cIm, fma(tIm, cRe, aIm + aIm));
      float gRe = dual.y11.re()[k];
      float gIm = dual.y11.im()[k];
      float hRe = dual.z.re()[k];
      float hIm = dual.z.im()[k];
      wRe = dual.y22.re()[k];
      wIm = dual.y22.im()[k];
      hRe = fma(kn, wRe, hRe);
      hIm = fma(kn, wIm, hIm);
      gRe = (gRe - kn * hRe) * at.ratio();
      gIm = (gIm - kn * hIm) * at.ratio();
      float sRe = tRe * gRe - tIm * gIm;
      float sIm = fma(tRe, gIm, tIm * gRe);
      hRe = fma(kn, wRe, hRe) - sRe;
      hIm = fma(kn, wIm, hIm) - sIm;
      byJump.re()[k] = (fma(hRe, cRe, gIm * aIm) - fma(hIm, cIm, gRe * aRe)) * reach;
      byJump.im()[k] = (fma(hRe, cIm, hIm * cRe) - fma(gRe, aIm, gIm * aRe)) * reach;
      wRe = wRe * (1f / at.ratio());
      wIm = wIm * (1f / at.ratio());
      byRatio.re()[k] =
          fma(gRe, yRe, fma(sIm, aIm, wIm * cIm)) - fma(gIm, yIm, fma(sRe, aRe, wRe * cRe));
      byRatio.im()[k] =
          fma(gRe, yIm, gIm * yRe) - fma(sRe, aIm, fma(sIm, aRe, fma(wRe, cIm, wIm * cRe)));
    }
  }

  @Override
  public void cross(Lanes lanes, Minors dual, Interface at, int count) {
    for (int k = 0; k < count; k++) {
      float kn = lanes.wavenumber[k];
      float reach = lanes.reach[k];
      float tRe = reach * at.jumpRe();
      float tIm = reach * at.jumpIm();
      float gRe = dual.y11.re()[k];
      float gIm = dual.y11.im()[k];
      float hRe = dual.z.re()[k];
      float hIm = dual.z.im()[k];
      float wRe = dual.y22.re()[k];
      float wIm = dual.y22.im()[k];
      hRe = fma(kn, wRe, hRe);
      hIm = fma(kn, wIm, hIm);
      gRe = (gRe - kn * hRe) * at.ratio();
      gIm = (gIm - kn * hIm) * at.ratio();
      float sRe = tRe * gRe - tIm * gIm;
      float sIm = fma(tRe, gIm, tIm * gRe);
      hRe = fma(kn, wRe, hRe) - sRe;
      hIm = fma(kn, wIm, hIm) - sIm;
      wRe = fma(tRe, hRe, wRe * (1f / at.ratio())) - tIm * hIm;
      wIm = fma(tRe, hIm, fma(tIm, hRe, wIm * (1f / at.ratio())));
      float aRe = hRe - fma(kn, wRe, sRe);
      float aIm = hIm - fma(kn, wIm, sIm);
      dual.y11.re()[k] = fma(kn, aRe, gRe);
      dual.y11.im()[k] = fma(kn, aIm, gIm);
      dual.z.re()[k] = aRe - kn * wRe;
      dual.z.im()[k] = aIm - kn * wIm;
      dual.y22.re()[k] = wRe;
      dual.y22.im()[k] = wIm;
    }
  }
}
