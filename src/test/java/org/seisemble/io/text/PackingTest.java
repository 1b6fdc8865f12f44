package org.seisemble.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.Formats;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.table.Table;

class PackingTest extends TextFixture {
  private static final String TABLE =
      Workbooks.sheet(List.of(List.of("a", "b"), List.of(1, 2), List.of(3, 4)));

  private String read(Map<String, String> parts) {
    return TextFile.read(file(Workbooks.zip(parts)));
  }

  private void assertBytesRefused(byte[] bytes, String... words) {
    assertThatThrownBy(() -> TextFile.read(file(bytes)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  private static byte[] repeated(byte[] member, int times) {
    String text = new String(member, StandardCharsets.ISO_8859_1);
    return text.repeat(times).getBytes(StandardCharsets.ISO_8859_1);
  }

  @Test
  void gzippedTextIsDecodedLikeAnyOtherThroughAllItsMembers() {
    byte[] member = Workbooks.gzip("Brønn\r\n".getBytes(StandardCharsets.UTF_16LE));
    assertThat(TextFile.read(file(repeated(member, 300)))).isEqualTo("Brønn\n".repeat(300));
  }

  @Test
  void aPackedFileIsNotTakenForTraces() throws IOException {
    byte[] log =
        Workbooks.gzip("~V\nVERS. 2.0:\n~C\nDEPT.M:\n~A\n1\n2\n".getBytes(StandardCharsets.UTF_8));
    Location gzipped = Location.of(Files.write(folder.resolve("A-1.las.gz"), log));
    Location book =
        Location.of(Files.write(folder.resolve("a.xlsx"), Workbooks.zip(Workbooks.parts(TABLE))));
    assertThat(Formats.of(new InputFile(gzipped)).kind()).isEqualTo(FileFormat.Kind.LOG);
    assertThat(Formats.of(new InputFile(book)).kind()).isEqualTo(FileFormat.Kind.TABLE);
    assertThat(Packing.plainName(gzipped)).isEqualTo("A-1.las");
  }

  @Test
  void gzipIsRefusedPastTheLimitOrCutShortOrBinary() {
    byte[] megabyte = Workbooks.gzip(new byte[1 << 20]);
    assertBytesRefused(repeated(megabyte, 4000), "limit of 256 MB");
    assertBytesRefused(Arrays.copyOf(megabyte, megabyte.length - 9), "cut short");
    assertBytesRefused(Workbooks.gzip(megabyte), "only a text file");
    assertThatThrownBy(() -> TextFile.read(file(repeated(Workbooks.gzip(new byte[0]), 50_000))))
        .isInstanceOf(InputException.class);
  }

  @Test
  void everyKindOfCellKeepsItsRowAndColumn() {
    assertThat(read(Workbooks.parts(Workbooks.EVERY_KIND_OF_CELL)))
        .isEqualTo("\nTop Chalk\t\tTRUE\t(a date)\n2\t#UNCALCULATED!\t#N/A\t\"5\"\" & up\"\n");
  }

  @Test
  void anyNumbersInASheetAreReadBackExactly() {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      double scale = StrictMath.pow(10, random.nextInt(7));
      double[] values =
          random
              .doubles(2 + random.nextInt(6), 0, 900)
              .map(v -> Math.rint(v * scale) / scale)
              .toArray();
      List<List<?>> rows =
          new ArrayList<>(List.of(List.of("Title; 1,5"), List.of("name", "value")));
      Arrays.stream(values)
          .forEach(value -> rows.add(List.of(random.nextBoolean() ? "0,5" : "A, \"B\"", value)));
      Table table = Table.read(file(Workbooks.zip(Workbooks.parts(Workbooks.sheet(rows)))));
      assertThat(table.find(List.of("value")).orElseThrow().numbers()).containsExactly(values);
    }
  }

  @Test
  void theOneVisibleTableIsTakenAndTwoAreRefused() {
    String cover = Workbooks.sheet(List.of(List.of("Issued", 2019)));
    assertThat(read(Workbooks.parts(cover, TABLE, ""))).isEqualTo("a\tb\n1\t2\n3\t4\n");
    var parts = Workbooks.parts(TABLE.replace("4", "5"), TABLE);
    assertBytesRefused(Workbooks.zip(parts), "\"Sheet1\" and \"Sheet2\"", "Hide");
    parts.replaceAll((name, xml) -> xml.replace("'Sheet1'", "'Sheet1' state='hidden'"));
    assertThat(read(parts)).endsWith("3\t4\n");
  }

  @Test
  void otherArchivesAreRefusedByName() {
    assertBytesRefused(Workbooks.zip(Map.of("content.xml", "<a/>")), "ods", "xlsx or CSV");
    assertBytesRefused(Workbooks.zip(Map.of("picks.csv", "1,2")), "zip archive", "unpack");
  }

  @Test
  void aWorkbookIsRefusedPastTheLimitByItsStatedSizeOrItsSpread() {
    byte[] book = Workbooks.zip(Workbooks.parts(TABLE));
    int name = new String(book, StandardCharsets.ISO_8859_1).lastIndexOf("xl/sheet1.xml");
    ByteBuffer directory = ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN);
    assertBytesRefused(directory.putInt(name - 22, 1 << 30).array(), "limit of 256 MB");
    assertBytesRefused(directory.putInt(name - 22, 10).array(), "damaged");
    String far = "<row><c r='XFD1'><v>1</v></c></row>".repeat(1000);
    assertBytesRefused(Workbooks.zip(Workbooks.parts(far)), "stray cells");
  }

  @Test
  void anEntityIsNeverExpanded() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "7");
    var parts = Workbooks.parts("<row><c><v>&e;</v></c></row>");
    String dtd = "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    parts.replaceAll((name, xml) -> xml.replace("<worksheet", dtd + "<worksheet"));
    assertBytesRefused(Workbooks.zip(parts), "damaged");
  }
}
