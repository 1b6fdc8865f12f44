package org.seisemble.io.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

/** Formats that are known by the signature at their start, and refused with what to export. */
enum UnreadFormat implements FileFormat {
  ZGY("a ZGY volume, as Petrel stores", "V[BC]S\\x00", "Export it as SEG-Y"),
  VDS("a Bluware VDS volume", "HueDataStore", "Export it as SEG-Y, as SEGYExport of OpenVDS does"),
  SEG_D(
      "a SEG-D field record",
      // A storage unit label; or a file number, a format code and a day of the year.
      "[ \\d]{4}SD\\d\\.\\d(RECORD|FIXREC)"
          + "|..\\x80[\\x15\\x22\\x24\\x36\\x38\\x42\\x44\\x48\\x58\\x80].{7}[\\x10-\\x13\\x20-\\x23\\x30-\\x33]",
      "Convert it to SEG-Y with its geometry, as segdread and segywrite of Seismic Unix do"),
  SEG_2("a SEG-2 field record", "\\x55\\x3A\\x01\\x00|\\x3A\\x55\\x00\\x01", "Convert it to SEG-Y"),
  MINISEED("a miniSEED record", "\\d{6}[DRQM][ \\x00].{12}[\\x07\\x08]", "Convert it to SEG-Y"),
  DLIS("a DLIS well log", "[ \\d]{4}V1\\.\\d\\dRECORD", "Export the curves as LAS 2.0"),
  NETCDF("a NetCDF file", "CDF[\\x01\\x02\\x05]", Cure.GRID_OR_VOLUME),
  HDF5("an HDF5 or NetCDF-4 file", "\\x89HDF\\r\\n\\x1A\\n", Cure.GRID_OR_VOLUME),
  TIFF("a TIFF or GeoTIFF image", "II[*+]\\x00|MM\\x00[*+]", Cure.GRID),
  PICTURE(
      "a PNG or JPEG picture",
      "\\x89PNG\\r\\n|\\xFF\\xD8\\xFF[\\xDB\\xE0\\xE1]",
      "Export the values that it shows"),
  SHAPEFILE(
      "an ESRI shapefile",
      "\\x00\\x00\\x27\\x0A.{24}\\xE8\\x03\\x00\\x00",
      "Export its points or its polygons' corners as CSV, with columns x and y"),
  SQLITE(
      "a GeoPackage or another SQLite database",
      "SQLite format 3\\x00",
      "Export a table as CSV, or a grid as ESRI ASCII"),
  ROFF("an RMS ROFF file", "roff-(bin\\x00|asc\\s)", "Export a surface as an Irap grid"),
  STORM("a Storm binary grid", "STORMGRID_BINARY", "Export it as an Irap grid"),
  /** Its remarks may be longer than a file's head, so it is sought in the text. */
  GXF("a GXF grid", "(?m)^#POINTS\\h*$", Cure.GRID),
  PETREL_POINTS(
      "a list of Petrel points with attributes",
      "(?i)(\\xEF\\xBB\\xBF)?#\\h*Petrel Points with attributes",
      "Export them as Irap classic points, or as CSV with a header"),
  GOCAD(
      "a GOCAD object",
      "GOCAD (TSurf|VSet|PLine|Voxet|SGrid|Well) ",
      "Export a surface as points or as a ZMAP+ grid, and a volume as SEG-Y"),
  OPENDTECT(
      "a file of an OpendTect project",
      "dTect V\\d",
      "Export it from OpendTect as ASCII, or as SEG-Y if it is a volume"),
  CPS3_LINES(
      "a CPS-3 file of lines or points",
      "FFASCI ",
      "Export them as Irap classic or ZMAP+ lines or points"),
  FAULT_STICKS(
      "a list of Charisma fault sticks",
      "INLINE-\\h+\\d+\\h",
      "Export the faults' polygons on the horizon, as Irap classic or ZMAP+ lines"),
  MATLAB("a MATLAB file", "MATLAB \\d\\.\\d MAT-file", "Save a table as CSV, and traces as SEG-Y"),
  NPZ(
      "a NumPy .npz archive",
      // A zip archive whose first entry is an array.
      "PK\\x03\\x04.{26}[^\\x00]{1,200}?\\.npy",
      "Unzip it, and name one of its .npy files"),
  PARQUET("a Parquet table", "PAR1\\x15", "Save it as CSV"),
  XLS(
      "an xls workbook or an encrypted Office file",
      "\\xD0\\xCF\\x11\\xE0",
      "Save it as CSV, or as xlsx with no password"),
  PDF("a PDF document", "%PDF-", "Export the data as plain text"),
  RTF("a rich text document", "\\{\\\\rtf", "Save it as plain text"),
  BZIP2("compressed with bzip2", "BZh[1-9]1AY&SY", "Unpack it with bunzip2"),
  XZ("compressed with xz", "\\xFD7zXZ\\x00", "Unpack it with unxz"),
  ZSTD("compressed with zstd", "\\x28\\xB5\\x2F\\xFD", "Unpack it with unzstd"),
  ARCHIVE(
      "a 7z, rar or tar archive",
      "7z\\xBC\\xAF\\x27\\x1C|Rar!\\x1A\\x07|.{257}ustar[ \\x00][ 0][\\x000]",
      "Unpack it, and name a file inside");

  private static final class Cure {
    static final String GRID = "Export the grid as ESRI ASCII, as gdal_translate -of AAIGrid does";
    static final String GRID_OR_VOLUME = GRID + ", or a volume as SEG-Y";
  }

  private final String description;
  private final Pattern signature;
  private final String cure;

  UnreadFormat(String description, String signature, String cure) {
    this.description = description;
    this.signature = Pattern.compile(signature, Pattern.DOTALL);
    this.cure = cure;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Kind kind() {
    return Kind.UNREAD;
  }

  @Override
  public boolean matches(InputFile file) {
    return this == GXF
        ? signature.matcher(file.opening()).find()
        : signature.matcher(file.head()).lookingAt();
  }

  /** Returns those that are told by their stored bytes. */
  static List<UnreadFormat> signed() {
    return Stream.of(values()).filter(format -> format != GXF).toList();
  }

  InputException refusal(Location file) {
    return new InputException(file.name(), "this is " + description + ", which is not read", cure);
  }
}
