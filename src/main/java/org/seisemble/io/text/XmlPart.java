package org.seisemble.io.text;

import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The elements of one XML part of a workbook, in order. A DTD, and so any entity, is refused. */
final class XmlPart {
  private static final int DEEPEST = 50;
  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";

  private final XMLStreamReader reader;
  private int depth;

  XmlPart(byte[] bytes) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // From Java 24 these limits are low, and each &amp; counts against them.
    factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
    factory.setProperty(LIMITS + "totalEntitySizeLimit", "0");
    // Given bytes, the parser prints its own complaints of bad ones.
    boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    if (text.contains("<!DOCTYPE")) {
      throw new XMLStreamException("a workbook has no DTD");
    }
    reader =
        factory.createXMLStreamReader(
            new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text));
  }

  /** Returns how deep the present element lies; 0 before the first. */
  int depth() {
    return depth;
  }

  /** Moves to the next element inside the one at some depth, unless that one ends first. */
  boolean nextInside(int outer) throws XMLStreamException {
    while (depth >= outer && reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > DEEPEST) {
          throw new XMLStreamException("the elements nest too deeply");
        }
        return true;
      }
      depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
    }
    return false;
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** Returns an attribute in any namespace; blank where there is none. */
  String attribute(String name) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
  }

  /** Reads to the end of the present element, and returns its text. */
  String text() throws XMLStreamException {
    depth--;
    return reader.getElementText();
  }

  /** The same for a string that may be cut into runs of type. Phonetic guides are left out. */
  String runs() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean guide = false;
    for (int outer = depth; nextInside(outer); ) {
      guide |= is("rPh");
      text.append(is("t") && !guide ? text() : "");
    }
    return text.toString();
  }
}
