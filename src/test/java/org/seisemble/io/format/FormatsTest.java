package org.seisemble.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.FileFormat.Kind;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.text.TextFile;
import org.seisemble.io.text.TextFixture;

class FormatsTest extends TextFixture {
  static Stream<Arguments> unread() {
    return Stream.of(
        Arguments.of("VBS\0\3\0\0\0", "ZGY", "SEG-Y"),
        Arguments.of("   1SD2.1RECORD", "SEG-D", "segdread"),
        Arguments.of("\0\1\200\130\0\0\0\0\0\0\031\041\043", "SEG-D", "SEG-Y"),
        Arguments.of("\125\072\1\0", "SEG-2", "SEG-Y"),
        Arguments.of("000001D STAT 00BHZIU\7", "miniSEED", "SEG-Y"),
        Arguments.of("   1V1.00RECORD 8192", "DLIS", "LAS"),
        Arguments.of("CDF\1", "NetCDF", "ESRI ASCII"),
        Arguments.of("\211HDF\r\n\032\n", "HDF5", "ESRI ASCII"),
        Arguments.of("II*\0", "GeoTIFF", "gdal_translate"),
        Arguments.of("\0\0\047\012" + "\0".repeat(24) + "\350\3\0\0", "shapefile", "CSV"),
        Arguments.of("STORMGRID_BINARY\n", "Storm", "Irap"),
        Arguments.of("# Petrel Points with attributes\n", "Petrel", "Irap"),
        Arguments.of("FFASCI 0 1 \"LINES\"", "CPS-3", "Irap"),
        Arguments.of("INLINE-  12  345 ", "fault sticks", "polygons"),
        Arguments.of("GOCAD TSurf 1\n", "GOCAD", "ZMAP+"),
        Arguments.of("\320\317\21\340", "xls", "CSV"),
        Arguments.of("PK\3\4" + "\0".repeat(26) + "arr_0.npy", ".npz", "Unzip"),
        Arguments.of("%PDF-1.4", "PDF", "plain text"));
  }

  @Test
  void aGxfGridIsKnownBelowLongRemarks() {
    Location file =
        file(("! remark\n".repeat(1000) + "#POINTS\n3\n").getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> Formats.of(new InputFile(file)))
        .hasMessageContainingAll("GXF", "ESRI");
  }

  @ParameterizedTest
  @MethodSource("unread")
  void everyReaderRefusesAKnownFormatByItsName(String start, String name, String export) {
    Location file = file((start + "\0".repeat(5000)).getBytes(StandardCharsets.ISO_8859_1));
    List<ThrowingCallable> readers =
        List.of(
            () -> Formats.of(new InputFile(file)),
            () -> TextFile.read(file),
            () -> SegyFile.open(file, ReadOptions.DEFAULT));
    for (ThrowingCallable reader : readers) {
      assertThatThrownBy(reader)
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("input.txt", name, export);
    }
  }

  @Test
  void textIsToldByItsContent() {
    assertThat(kind("~Version\nVERS. 2.0:\n")).isEqualTo(Kind.LOG);
    assertThat(kind("ncols 1\nnrows 1\n")).isEqualTo(Kind.SURFACE);
    assertThat(kind("HANDVEL 1\n0 1500\n")).isEqualTo(Kind.PICKS);
    assertThat(kind("a,b\n1,2\n")).isEqualTo(Kind.TABLE);
  }

  @Test
  void aFileOfAnotherKindIsNamed() {
    assertRefused(
        file -> Formats.require(new InputFile(file), "a horizon", Kind.SURFACE, Kind.TABLE),
        "~Version\nVERS. 2.0:\n",
        "this is a LAS well log, not a horizon");
  }

  private Kind kind(String text) {
    return Formats.of(new InputFile(file(text))).kind();
  }
}
