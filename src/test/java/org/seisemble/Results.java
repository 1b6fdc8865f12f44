package org.seisemble;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.seisemble.spark.FieldStages;

/** A finished run's folder. */
public record Results(Path folder) {
  public Field field(String name) {
    return Field.read(folder.resolve(name + ".sgy"));
  }

  public Field member(int member) {
    return Field.read(folder.resolve(FieldStages.memberFile(member)));
  }

  /** Returns the text at a JSON pointer in the summary. */
  public String text(String pointer) {
    JsonNode node = summary().requiredAt(pointer);
    return node.isValueNode() ? node.asText() : node.toString();
  }

  public double number(String pointer) {
    return Double.parseDouble(text(pointer));
  }

  public JsonNode summary() {
    try {
      return new ObjectMapper().readTree(folder.resolve("summary.json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
