package org.seisemble.report;

/** Something a chapter shows. */
public sealed interface Figure permits Image, Plot, Listing {
  /** Returns the line that stands above the figure. */
  String title();
}
