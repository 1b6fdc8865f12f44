package org.seisemble.io.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;

/** The formats of surfaces that are both read and written. Jobs choose one by its name here. */
public enum GridFormat implements SurfaceFormat {
  ESRI("ESRI ASCII", ".asc", Holds.NORTH_UP, EsriGrid::new),
  ZMAP("ZMAP+", ".zmap", Holds.NORTH_UP, ZmapGrid::new),
  CPS3("CPS-3", ".cps", Holds.NORTH_UP, Cps3Grid::new),
  SURFER("Surfer text", ".grd", Holds.NORTH_UP, SurferText::new),
  SURFER_6("Surfer 6 binary", ".grd", Holds.NORTH_UP, Surfer6Binary::new),
  SURFER_7("Surfer 7 binary", ".grd", Holds.NORTH_UP, Surfer7Binary::new),
  IRAP("Irap text", ".irap", Holds.ROTATED, IrapText::new),
  IRAP_BINARY("Irap binary", ".gri", Holds.ROTATED, IrapBinary::new),
  IESX("IESX", ".iesx", Holds.BINS, IesxHorizon::new),
  CHARISMA("Charisma", ".charisma", Holds.BINS, CharismaHorizon::new),
  OPENDTECT("OpendTect", ".dat", Holds.POINTS, OpendtectHorizon::new),
  OPENWORKS("OpenWorks", ".ijxyz", Holds.BINS, OpenworksHorizon::new),
  IRAP_POINTS("Irap", ".poi", Holds.POINTS, IrapPoints::new);

  /** Those that are written where a job names none. */
  public static final List<GridFormat> USUAL = List.of(ESRI, ZMAP);

  private enum Holds {
    NORTH_UP,
    ROTATED,
    POINTS,
    /** Points that have both an inline and a crossline, and an x and a y. */
    BINS
  }

  private final String title;
  private final String extension;
  private final Holds holds;

  @SuppressWarnings("ImmutableEnumChecker") // Codecs have no fields.
  private final Codec codec;

  GridFormat(String title, String extension, Holds holds, Supplier<Codec> codec) {
    this.title = title;
    this.extension = extension;
    this.holds = holds;
    this.codec = codec.get();
  }

  /** Returns those that are text, or those that are not. */
  public static List<GridFormat> ofText(boolean text) {
    return Arrays.stream(values())
        .filter(each -> (each.codec instanceof Codec.Text) == text)
        .toList();
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String description() {
    return ("AEIOU".indexOf(title.charAt(0)) < 0 ? "a " : "an ")
        + title
        + (lists() ? " list of points" : " grid");
  }

  public String extension() {
    return extension;
  }

  /** Tells whether such a file lists points, and is no grid. */
  public boolean lists() {
    return holds == Holds.POINTS || holds == Holds.BINS;
  }

  /** Tells whether every point of such a file has an inline and a crossline. */
  public boolean numbered() {
    return holds == Holds.BINS;
  }

  /** Returns what this needs to be written, where a lattice lacks it. */
  public Optional<String> needs(MapLattice lattice) {
    return switch (holds) {
      case NORTH_UP ->
          unless(lattice.plain(), "a grid that is not rotated")
              .or(
                  () ->
                      unless(
                          this != SURFER_6
                              || Math.max(lattice.x().count(), lattice.y().count())
                                  <= Short.MAX_VALUE,
                          "at most 32,767 cells on a side"));
      case ROTATED -> unless(lattice.rectangular(), "cells with square corners");
      case POINTS -> Optional.empty();
      case BINS ->
          unless(
              lattice.numbered() && lattice.mapped(), "inlines and crosslines with their x and y");
    };
  }

  private static Optional<String> unless(boolean met, String need) {
    return met ? Optional.empty() : Optional.of(need);
  }

  @Override
  public boolean matches(InputFile file) {
    return codec.matches(file);
  }

  @Override
  public List<Surface> read(InputFile file) {
    return codec.read(file);
  }

  /** Returns a file of a field whose lattice has what this {@link #needs}. */
  public Location.Content content(MapField field) {
    return out -> codec.write(out, field);
  }
}
