package org.seisemble.io.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks and gzip files. */
public final class Workbooks {
  static final String EVERY_KIND_OF_CELL =
      "<row r='2'><c r='A2' t='s'><v>0</v></c><c r='C2' t='b'><v>1</v></c><c s='1'><v>45000</v></c></row>"
          + "<row><c s='2'><f>1+1</f><v>2</v></c><c><f>A3</f></c><c t='e'><v>#N/A</v></c>"
          + "<c t='inlineStr'><is><t>5\" &amp;\nup</t></is></c></row>";

  private Workbooks() {}

  /** Returns the XML of some rows of strings and numbers. */
  public static String sheet(List<? extends List<?>> rows) {
    StringBuilder xml = new StringBuilder();
    for (List<?> row : rows) {
      xml.append("<row>");
      for (Object cell : row) {
        xml.append(
            cell instanceof String text
                ? "<c t='inlineStr'><is><t>" + text.replace("&", "&amp;") + "</t></is></c>"
                : "<c><v>" + cell + "</v></c>");
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  /** Returns a workbook's parts by name, given each sheet's rows. */
  public static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new TreeMap<>();
    StringBuilder links =
        new StringBuilder(
            link("a", "sharedStrings", "/xl/strings.xml") + link("b", "styles", "styles.xml"));
    StringBuilder names = new StringBuilder();
    for (int n = 1; n <= sheets.length; n++) {
      links.append(link("r" + n, "worksheet", "sheet" + n + ".xml"));
      names.append("<sheet name='Sheet" + n + "' r:id='r" + n + "'/>");
      parts.put(
          "xl/sheet" + n + ".xml",
          "<worksheet xmlns='m'><sheetData>" + sheets[n - 1] + "</sheetData></worksheet>");
    }
    parts.put(
        "_rels/.rels", "<Links>" + link("a", "officeDocument", "xl/workbook.xml") + "</Links>");
    parts.put("xl/_rels/workbook.xml.rels", "<Links>" + links + "</Links>");
    parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><sheets>" + names + "</sheets></workbook>");
    parts.put(
        "xl/strings.xml",
        "<sst><si><r><t>Top </t></r><r><t>Chalk</t></r><rPh><t>guide</t></rPh></si></sst>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 \"ms\"'/></numFmts>"
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    return parts;
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='" + id + "' Type='r/" + type + "' Target='" + target + "'/>";
  }

  public static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(java.time.LocalDateTime.of(2020, 1, 1, 0, 0));
        out.putNextEntry(entry);
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static byte[] gzip(byte[] content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
