package org.seisemble.io.sps;

/** A field of an SPS record, with its first and last column in revision 0 and in revision 2.1. */
enum SpsField {
  // Point records, R and S.
  LINE(2, 17, 2, 11),
  POINT(18, 25, 12, 21),
  POINT_INDEX(26, 26, 24, 24),
  POINT_CODE(27, 28, 25, 26),
  STATIC(29, 32, 27, 30),
  POINT_DEPTH(33, 36, 31, 34),
  DATUM(37, 40, 35, 38),
  WATER_DEPTH(43, 46, 41, 46),
  EASTING(47, 55, 47, 55),
  NORTHING(56, 65, 56, 65),
  ELEVATION(66, 71, 66, 71),
  // Relation records, X.
  FIELD_RECORD(8, 11, 8, 15),
  SOURCE_LINE(14, 29, 18, 27),
  SOURCE_POINT(30, 37, 28, 37),
  SOURCE_INDEX(38, 38, 38, 38),
  FIRST_CHANNEL(39, 42, 39, 43),
  LAST_CHANNEL(43, 46, 44, 48),
  CHANNEL_STEP(47, 47, 49, 49),
  RECEIVER_LINE(48, 63, 50, 59),
  FIRST_RECEIVER(64, 71, 60, 69),
  LAST_RECEIVER(72, 79, 70, 79),
  RECEIVER_INDEX(80, 80, 80, 80);

  private final int oldFirst;
  private final int oldLast;
  private final int newFirst;
  private final int newLast;

  SpsField(int oldFirst, int oldLast, int newFirst, int newLast) {
    this.oldFirst = oldFirst;
    this.oldLast = oldLast;
    this.newFirst = newFirst;
    this.newLast = newLast;
  }

  int first(boolean original) {
    return original ? oldFirst : newFirst;
  }

  int last(boolean original) {
    return original ? oldLast : newLast;
  }
}
