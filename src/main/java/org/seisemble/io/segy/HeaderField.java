package org.seisemble.io.segy;

import java.util.Locale;

/** The standard fields of a trace header, under their Seismic Unix names where they have one. */
public enum HeaderField {
  // Sequence and ensemble numbers.
  TRACL(1, 4),
  TRACR(5, 4),
  FLDR(9, 4),
  TRACF(13, 4),
  EP(17, 4),
  CDP(21, 4),
  CDPT(25, 4),

  // Kind of trace, traces summed and stacked, and use.
  TRID(29, 2),
  NVS(31, 2),
  NHS(33, 2),
  DUSE(35, 2),

  // Signed distance from source to receiver.
  OFFSET(37, 4),

  // Elevations and depths, which SCALEL scales.
  GELEV(41, 4),
  SELEV(45, 4),
  SDEPTH(49, 4),
  GDEL(53, 4),
  SDEL(57, 4),
  SWDEP(61, 4),
  GWDEP(65, 4),
  SCALEL(69, 2),

  // Source and receiver coordinates, which SCALCO scales.
  SCALCO(71, 2),
  SX(73, 4),
  SY(77, 4),
  GX(81, 4),
  GY(85, 4),
  COUNIT(89, 2),

  // Weathering and subweathering velocities.
  WEVEL(91, 2),
  SWEVEL(93, 2),

  // Uphole times, statics, lags, delay and mute in milliseconds, which SCALTIME scales.
  SUT(95, 2),
  GUT(97, 2),
  SSTAT(99, 2),
  GSTAT(101, 2),
  TSTAT(103, 2),
  LAGA(105, 2),
  LAGB(107, 2),
  DELRT(109, 2),
  MUTS(111, 2),
  MUTE(113, 2),

  // Sample count and interval in microseconds, both unsigned.
  NS(115, 2),
  DT(117, 2),

  // Gain, sweep and filters.
  GAIN(119, 2),
  IGC(121, 2),
  IGI(123, 2),
  CORR(125, 2),
  SFS(127, 2),
  SFE(129, 2),
  SLEN(131, 2),
  STYP(133, 2),
  STAS(135, 2),
  STAE(137, 2),
  TATYP(139, 2),
  AFILF(141, 2),
  AFILS(143, 2),
  NOFILF(145, 2),
  NOFILS(147, 2),
  LCF(149, 2),
  HCF(151, 2),
  LCS(153, 2),
  HCS(155, 2),

  // Time of recording.
  YEAR(157, 2),
  DAY(159, 2),
  HOUR(161, 2),
  MINUTE(163, 2),
  SEC(165, 2),
  TIMBAS(167, 2),

  // Weight, geophone groups, gap and overtravel.
  TRWF(169, 2),
  GRNORS(171, 2),
  GRNOFR(173, 2),
  GRNLOF(175, 2),
  GAPS(177, 2),
  OTRAV(179, 2),

  // Position of the ensemble, since revision 1; SCALCO scales CDPX and CDPY.
  CDPX(181, 4),
  CDPY(185, 4),
  INLINE(189, 4),
  CROSSLINE(193, 4),
  SHOTPOINT(197, 4),
  SCALSP(201, 2),

  // Units, transduction, device and time scalar, since revision 1.
  TRUNIT(203, 2),
  TDCM(205, 4),
  TDCE(209, 2),
  TDUNIT(211, 2),
  DEVID(213, 2),
  SCALTIME(215, 2),

  // Source type, direction and measurement, since revision 1.
  STYPE(217, 2),
  SEDV(219, 2),
  SEDX(221, 2),
  SEDI(223, 2),
  SMM(225, 4),
  SME(229, 2),
  SMUNIT(231, 2);

  private final int position;
  private final int width;

  HeaderField(int position, int width) {
    this.position = position;
    this.width = width;
  }

  /** Returns the field's first byte, counted from 1. */
  public int position() {
    return position;
  }

  /** Returns the field's size in bytes. */
  public int width() {
    return width;
  }

  /** Returns the key that reads this field. */
  public HeaderKey key() {
    return new HeaderKey(position, width);
  }

  /** Returns the name that users write, such as {@code cdp}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
