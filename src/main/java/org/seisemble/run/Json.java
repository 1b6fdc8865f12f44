package org.seisemble.run;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;

/** JSON as Seisemble writes it: indented, and with no key for a figure that does not exist. */
public final class Json {
  private static final ObjectMapper MAPPER =
      JsonMapper.builder()
          .enable(SerializationFeature.INDENT_OUTPUT)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(
                  JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
          .build();

  /** A number in a summary. The name of one inside a block has a dot. */
  public record Figure(String name, double value) {}

  private Json() {}

  /** Returns the numbers of a record, apart from those in lists. */
  static List<Figure> figures(Record record) {
    return figures("", MAPPER.valueToTree(record)).toList();
  }

  /** The same, for a record that was written as text. */
  static List<Figure> figures(String text) throws IOException {
    return figures("", MAPPER.readTree(text)).toList();
  }

  private static Stream<Figure> figures(String name, JsonNode node) {
    return node.isNumber()
        ? Stream.of(new Figure(name, node.asDouble()))
        : node.properties().stream()
            .flatMap(
                inner ->
                    figures(
                        name.isEmpty() ? inner.getKey() : name + "." + inner.getKey(),
                        inner.getValue()));
  }

  /** Returns one object with the components of all the records. */
  public static String of(Record... records) {
    var object = MAPPER.createObjectNode();
    for (Record record : records) {
      MAPPER.valueToTree(record).properties().forEach(e -> object.set(e.getKey(), e.getValue()));
    }
    try {
      return MAPPER.writeValueAsString(object) + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T parse(String text, Class<T> type) throws IOException {
    T value = MAPPER.readValue(text, type);
    if (value == null) {
      throw new IOException("the text is only null");
    }
    return value;
  }
}
