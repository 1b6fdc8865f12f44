package org.seisemble.report;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;

/** HTML under construction. Only {@link #raw} and the names of tags and classes go unescaped. */
final class Markup {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final StringBuilder html = new StringBuilder();

  /** Adds markup that holds nothing a user wrote. */
  Markup raw(String markup) {
    html.append(markup);
    return this;
  }

  /** Opens an element; the class may be empty. */
  Markup open(String tag, String cssClass) {
    return raw("<" + tag + (cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"") + ">");
  }

  Markup close(String tag) {
    return raw("</" + tag + ">\n");
  }

  /** Adds an element that holds plain text. */
  Markup text(String tag, String cssClass, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    return open(tag, cssClass).raw(escaped).close(tag);
  }

  /** Adds a paragraph, unless there is nothing to say. */
  Markup paragraph(String cssClass, String text) {
    return text.isBlank() ? this : text("p", cssClass, text);
  }

  /** Adds a record as inert JSON, in which no string can end the element or open a comment. */
  Markup data(Record data) {
    try {
      String json = JSON.writeValueAsString(data).replace("<", "\\u003c");
      return raw("<script type=\"application/json\">").raw(json).close("script");
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return html.toString();
  }
}
