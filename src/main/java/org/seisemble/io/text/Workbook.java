package org.seisemble.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

/** Finds the one table of an xlsx workbook (ECMA-376), and gives it as text with tabs. */
final class Workbook {
  /** Dates and times of day among the built-in formats. */
  private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]");

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
  private static final Pattern DATE_LETTER = Pattern.compile("(?i)[ymdhs]");
  private static final int LONGEST_FORMAT = 255;

  private record Link(String type, String part) {}

  private final Location file;
  private final ZipArchive archive;

  private Workbook(Location file, ZipArchive archive) {
    this.file = file;
    this.archive = archive;
  }

  /** Returns the text, in which each row has the line of its own number. */
  static String text(Location file, byte[] bytes) {
    try {
      return new Workbook(file, new ZipArchive(file, bytes)).table();
    } catch (IOException | XMLStreamException | NumberFormatException e) {
      throw new InputException(
          file.name(),
          "this xlsx workbook or zip archive is damaged or cut short",
          "Copy it again, or save the sheet as CSV");
    }
  }

  private String table() throws IOException, XMLStreamException {
    String main =
        part(links(""), "officeDocument")
            .filter(name -> name.endsWith(".xml"))
            .orElseThrow(this::notXlsx);
    Map<String, Link> links = links(main);
    SheetText.Cells cells =
        new SheetText.Cells(strings(part(links, "sharedStrings")), dates(part(links, "styles")));
    Map<String, String> tables = new LinkedHashMap<>();
    String other = "";
    XmlPart book = new XmlPart(archive.read(main));
    if (!book.nextInside(0) || !book.is("workbook")) {
      throw notXlsx();
    }
    while (book.nextInside(0) && tables.size() < 2) {
      Link link = book.is("sheet") ? links.remove(book.attribute("id")) : null;
      if (link != null
          && link.type.equals("worksheet")
          && book.attribute("state").matches("|visible")) {
        XmlPart xml = new XmlPart(archive.read(link.part));
        SheetText sheet = new SheetText(file, xml, cells, archive.unpacked());
        if (sheet.rowsWithNumbers() > 1) {
          tables.put(book.attribute("name"), sheet.text());
        } else if (other.isEmpty() || sheet.rowsWithNumbers() > 0) {
          other = sheet.text();
        }
      }
    }
    if (tables.size() > 1) {
      throw new InputException(
          file.name(),
          "the sheets "
              + tables.keySet().stream().map(TextFile::quote).collect(Collectors.joining(" and "))
              + " both hold tables",
          "Hide all sheets but the one to read, or save that one alone");
    }
    return tables.values().stream().findFirst().orElse(other);
  }

  private InputException notXlsx() {
    return new InputException(
        file.name(),
        archive.has("content.xml")
            ? "this is an OpenDocument file, such as an ods workbook"
            : archive.has("xl/workbook.bin")
                ? "this is a binary xlsb workbook"
                : "this is a zip archive, but no xlsx workbook",
        "Save the sheet as xlsx or CSV, or unpack the archive");
  }

  /** Returns what a part refers to, by identifier. The package itself is the blank part. */
  private Map<String, Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (archive.has(name)) {
      for (XmlPart xml = new XmlPart(archive.read(name)); xml.nextInside(0); ) {
        String type = xml.attribute("Type");
        String target = xml.attribute("Target");
        links.put(
            xml.attribute("Id"),
            new Link(
                type.substring(type.lastIndexOf('/') + 1),
                target.startsWith("/") ? target.substring(1) : folder + target));
      }
    }
    return links;
  }

  private Optional<String> part(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type.equals(type) && archive.has(link.part))
        .map(Link::part)
        .findFirst();
  }

  private List<String> strings(Optional<String> part) throws IOException, XMLStreamException {
    List<String> strings = new ArrayList<>();
    if (part.isPresent()) {
      for (XmlPart xml = new XmlPart(archive.read(part.get())); xml.nextInside(0); ) {
        if (xml.is("si")) {
          strings.add(xml.runs());
        }
      }
    }
    return strings;
  }

  /** Returns the styles that show a number as a date. */
  private BitSet dates(Optional<String> part) throws IOException, XMLStreamException {
    BitSet dates = new BitSet();
    if (part.isEmpty()) {
      return dates;
    }
    Map<String, Boolean> formats = new HashMap<>();
    for (XmlPart xml = new XmlPart(archive.read(part.get())); xml.nextInside(0); ) {
      if (xml.is("numFmt") && xml.attribute("formatCode").length() <= LONGEST_FORMAT) {
        String code = LITERAL.matcher(xml.attribute("formatCode")).replaceAll("");
        formats.put(
            xml.attribute("numFmtId"),
            DATE_LETTER.matcher(code).find() && !code.matches("(?s).*(#|(?<![s.0])0).*"));
      } else if (xml.is("cellXfs")) {
        for (int style = 0, outer = xml.depth(); xml.nextInside(outer); ) {
          if (xml.is("xf")) {
            String id = xml.attribute("numFmtId");
            dates.set(style++, formats.getOrDefault(id, BUILT_IN_DATE.matcher(id).matches()));
          }
        }
      }
    }
    return dates;
  }
}
