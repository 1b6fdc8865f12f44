package org.seisemble.engine.reflectivity;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static org.seisemble.numeric.VectorLanes.FLOATS;
import static org.seisemble.numeric.VectorLanes.LANES;

import jdk.incubator.vector.FloatVector;

/** The adjoint kernel on vector lanes. */
final class VectorAdjointKernel implements AdjointKernel {
  @Override
  public void multiple(Complexes out, Complexes base, float re, float im, Complexes a, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector aRe = FLOATS.cast(fromArray(LANES, a.re(), k));
      FloatVector aIm = FLOATS.cast(fromArray(LANES, a.im(), k));
      FloatVector bRe = fromArray(LANES, base.re(), k);
      FloatVector bIm = fromArray(LANES, base.im(), k);
      aRe.fma(broadcast(LANES, re), aIm.fma(broadcast(LANES, -im), bRe)).intoArray(out.re(), k);
      aRe.fma(broadcast(LANES, im), aIm.fma(broadcast(LANES, re), bIm)).intoArray(out.im(), k);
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
    for (int k = from; k < to; k += LANES.length()) {
      FloatVector aRe = FLOATS.cast(fromArray(LANES, dual.y11.re(), k));
      FloatVector aIm = FLOATS.cast(fromArray(LANES, dual.y11.im(), k));
      FloatVector bRe = FLOATS.cast(fromArray(LANES, dual.y12.re(), k));
      FloatVector bIm = FLOATS.cast(fromArray(LANES, dual.y12.im(), k));
      FloatVector cRe = FLOATS.cast(fromArray(LANES, dual.y21.re(), k));
      FloatVector cIm = FLOATS.cast(fromArray(LANES, dual.y21.im(), k));
      FloatVector dRe = FLOATS.cast(fromArray(LANES, dual.y22.re(), k));
      FloatVector dIm = FLOATS.cast(fromArray(LANES, dual.y22.im(), k));
      FloatVector wRe = fromArray(LANES, top.y11.re(), k);
      FloatVector wIm = fromArray(LANES, top.y11.im(), k);
      FloatVector xRe = fromArray(LANES, top.y12.re(), k);
      FloatVector xIm = fromArray(LANES, top.y12.im(), k);
      FloatVector yRe = fromArray(LANES, top.y21.re(), k);
      FloatVector yIm = fromArray(LANES, top.y21.im(), k);
      FloatVector zRe = fromArray(LANES, top.y22.re(), k);
      FloatVector zIm = fromArray(LANES, top.y22.im(), k);
      FloatVector nRe = FLOATS.cast(fromArray(LANES, wave.root.re(), k));
      FloatVector nIm = FLOATS.cast(fromArray(LANES, wave.root.im(), k));
      FloatVector uRe = cRe.fma(wRe, dRe.mul(xRe)).sub(cIm.fma(wIm, dIm.mul(xIm)));
      FloatVector uIm = cRe.fma(wIm, cIm.fma(wRe, dRe.fma(xIm, dIm.mul(xRe))));
      FloatVector qRe = nRe.mul(nRe).sub(nIm.mul(nIm));
      FloatVector qIm = nRe.add(nRe).mul(nIm);
      FloatVector depth = FLOATS.cast(fromArray(LANES, lanes.scale, k));
      depth = depth.mul(broadcast(LANES, -thickness));
      FloatVector tRe =
          uRe.fma(qRe, aRe.fma(yRe, bRe.mul(zRe)))
              .sub(uIm.fma(qIm, aIm.fma(yIm, bIm.mul(zIm))))
              .mul(depth);
      FloatVector tIm =
          uRe.fma(qIm, uIm.fma(qRe, aRe.fma(yIm, aIm.fma(yRe, bRe.fma(zIm, bIm.mul(zRe))))))
              .mul(depth);
      dRe.fma(zRe, cRe.fma(yRe, tRe)).sub(dIm.fma(zIm, cIm.mul(yIm))).intoArray(out.re(), k);
      dRe.fma(zIm, dIm.fma(zRe, cRe.fma(yIm, cIm.fma(yRe, tIm)))).intoArray(out.im(), k);
      FloatVector sRe = FLOATS.cast(fromArray(LANES, sum.re(), k));
      FloatVector sIm = FLOATS.cast(fromArray(LANES, sum.im(), k));
      sRe.add(tRe).intoArray(sum.re(), k);
      sIm.add(tIm).intoArray(sum.im(), k);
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
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector cRe = FLOATS.cast(fromArray(LANES, dual.y21.re(), k));
      FloatVector cIm = FLOATS.cast(fromArray(LANES, dual.y21.im(), k));
      FloatVector dRe = FLOATS.cast(fromArray(LANES, dual.y22.re(), k));
      FloatVector dIm = FLOATS.cast(fromArray(LANES, dual.y22.im(), k));
      FloatVector yRe = fromArray(LANES, base.y21.re(), k);
      FloatVector yIm = fromArray(LANES, base.y21.im(), k);
      FloatVector zRe = fromArray(LANES, base.y22.re(), k);
      FloatVector zIm = fromArray(LANES, base.y22.im(), k);
      FloatVector sRe = FLOATS.cast(fromArray(LANES, slope.re(), k));
      FloatVector sIm = FLOATS.cast(fromArray(LANES, slope.im(), k));
      FloatVector nRe = FLOATS.cast(fromArray(LANES, wave.root.re(), k));
      FloatVector nIm = FLOATS.cast(fromArray(LANES, wave.root.im(), k));
      FloatVector half = FLOATS.cast(fromArray(LANES, wave.half, k));
      FloatVector square = fromArray(LANES, lanes.inverseSquare, k);
      sRe = dIm.fma(zIm, cIm.fma(yIm, sRe)).sub(dRe.fma(zRe, cRe.mul(yRe)));
      sIm = sIm.sub(dRe.fma(zIm, dIm.fma(zRe, cRe.fma(yIm, cIm.mul(yRe)))));
      nRe = nRe.mul(half.add(half));
      nIm = nIm.mul(half.add(half));
      FloatVector qRe = nRe.mul(nRe).sub(nIm.mul(nIm)).mul(square);
      FloatVector qIm = nRe.add(nRe).mul(nIm).mul(square);
      FloatVector uRe = sRe.fma(qRe, sIm.mul(qIm));
      FloatVector uIm = sIm.mul(qRe).sub(sRe.mul(qIm));
      uRe.fma(broadcast(LANES, re), uIm.mul(broadcast(LANES, -im))).intoArray(slope.re(), k);
      uRe.fma(broadcast(LANES, im), uIm.mul(broadcast(LANES, re))).intoArray(slope.im(), k);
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
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector kn = FLOATS.cast(fromArray(LANES, lanes.wavenumber, k));
      FloatVector reach = FLOATS.cast(fromArray(LANES, lanes.reach, k));
      FloatVector tRe = reach.mul(broadcast(LANES, at.jumpRe()));
      FloatVector tIm = reach.mul(broadcast(LANES, at.jumpIm()));
      FloatVector yRe = fromArray(LANES, below.y11.re(), k);
      FloatVector yIm = fromArray(LANES, below.y11.im(), k);
      FloatVector zRe = FLOATS.cast(fromArray(LANES, below.z.re(), k));
      FloatVector zIm = FLOATS.cast(fromArray(LANES, below.z.im(), k));
      FloatVector wRe = FLOATS.cast(fromArray(LANES, below.y22.re(), k));
      FloatVector wIm = FLOATS.cast(fromArray(LANES, below.y22.im(), k));
      FloatVector aRe = kn.fma(yRe, zRe);
      FloatVector aIm = kn.fma(yIm, zIm);
      FloatVector cRe = wRe.sub(kn.mul(zRe.add(aRe)));
      FloatVector cIm = wIm.sub(kn.mul(zIm.add(aIm)));
      aRe = tRe.fma(cRe, aRe.add(aRe)).sub(tIm.mul(cIm));
      aIm = tRe.fma(cIm, tIm.fma(cRe, aIm.add(aIm)));
      FloatVector gRe = FLOATS.cast(fromArray(LANES, dual.y11.re(), k));
      FloatVector gIm = FLOATS.cast(fromArray(LANES, dual.y11.im(), k));
      FloatVector hRe = FLOATS.cast(fromArray(LANES, dual.z.re(), k));
      FloatVector hIm = FLOATS.cast(fromArray(LANES, dual.z.im(), k));
      wRe = FLOATS.cast(fromArray(LANES, dual.y22.re(), k));
      wIm = FLOATS.cast(fromArray(LANES, dual.y22.im(), k));
      hRe = kn.fma(wRe, hRe);
      hIm = kn.fma(wIm, hIm);
      gRe = gRe.sub(kn.mul(hRe)).mul(broadcast(LANES, at.ratio()));
      gIm = gIm.sub(kn.mul(hIm)).mul(broadcast(LANES, at.ratio()));
      FloatVector sRe = tRe.mul(gRe).sub(tIm.mul(gIm));
      FloatVector sIm = tRe.fma(gIm, tIm.mul(gRe));
      hRe = kn.fma(wRe, hRe).sub(sRe);
      hIm = kn.fma(wIm, hIm).sub(sIm);
      hRe.fma(cRe, gIm.mul(aIm))
          .sub(hIm.fma(cIm, gRe.mul(aRe)))
          .mul(reach)
          .intoArray(byJump.re(), k);
      hRe.fma(cIm, hIm.mul(cRe))
          .sub(gRe.fma(aIm, gIm.mul(aRe)))
          .mul(reach)
          .intoArray(byJump.im(), k);
      wRe = wRe.mul(broadcast(LANES, 1 / at.ratio()));
      wIm = wIm.mul(broadcast(LANES, 1 / at.ratio()));
      gRe.fma(yRe, sIm.fma(aIm, wIm.mul(cIm)))
          .sub(gIm.fma(yIm, sRe.fma(aRe, wRe.mul(cRe))))
          .intoArray(byRatio.re(), k);
      gRe.fma(yIm, gIm.mul(yRe))
          .sub(sRe.fma(aIm, sIm.fma(aRe, wRe.fma(cIm, wIm.mul(cRe)))))
          .intoArray(byRatio.im(), k);
    }
  }

  @Override
  public void cross(Lanes lanes, Minors dual, Interface at, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector kn = FLOATS.cast(fromArray(LANES, lanes.wavenumber, k));
      FloatVector reach = FLOATS.cast(fromArray(LANES, lanes.reach, k));
      FloatVector tRe = reach.mul(broadcast(LANES, at.jumpRe()));
      FloatVector tIm = reach.mul(broadcast(LANES, at.jumpIm()));
      FloatVector gRe = FLOATS.cast(fromArray(LANES, dual.y11.re(), k));
      FloatVector gIm = FLOATS.cast(fromArray(LANES, dual.y11.im(), k));
      FloatVector hRe = FLOATS.cast(fromArray(LANES, dual.z.re(), k));
      FloatVector hIm = FLOATS.cast(fromArray(LANES, dual.z.im(), k));
      FloatVector wRe = FLOATS.cast(fromArray(LANES, dual.y22.re(), k));
      FloatVector wIm = FLOATS.cast(fromArray(LANES, dual.y22.im(), k));
      hRe = kn.fma(wRe, hRe);
      hIm = kn.fma(wIm, hIm);
      gRe = gRe.sub(kn.mul(hRe)).mul(broadcast(LANES, at.ratio()));
      gIm = gIm.sub(kn.mul(hIm)).mul(broadcast(LANES, at.ratio()));
      FloatVector sRe = tRe.mul(gRe).sub(tIm.mul(gIm));
      FloatVector sIm = tRe.fma(gIm, tIm.mul(gRe));
      hRe = kn.fma(wRe, hRe).sub(sRe);
      hIm = kn.fma(wIm, hIm).sub(sIm);
      wRe = tRe.fma(hRe, wRe.mul(broadcast(LANES, 1 / at.ratio()))).sub(tIm.mul(hIm));
      wIm = tRe.fma(hIm, tIm.fma(hRe, wIm.mul(broadcast(LANES, 1 / at.ratio()))));
      FloatVector aRe = hRe.sub(kn.fma(wRe, sRe));
      FloatVector aIm = hIm.sub(kn.fma(wIm, sIm));
      kn.fma(aRe, gRe).intoArray(dual.y11.re(), k);
      kn.fma(aIm, gIm).intoArray(dual.y11.im(), k);
      aRe.sub(kn.mul(wRe)).intoArray(dual.z.re(), k);
      aIm.sub(kn.mul(wIm)).intoArray(dual.z.im(), k);
      wRe.intoArray(dual.y22.re(), k);
      wIm.intoArray(dual.y22.im(), k);
    }
  }
}
