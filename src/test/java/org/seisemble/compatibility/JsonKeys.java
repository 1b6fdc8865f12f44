package org.seisemble.compatibility;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The keys of JSON, as paths such as {@code wells[].name}, each after a prefix. */
final class JsonKeys {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private JsonKeys() {}

  /** Returns the keys that a text has. */
  static List<String> written(String prefix, String json) throws IOException {
    List<String> keys = new ArrayList<>();
    collect(prefix, MAPPER.readTree(json), keys);
    return keys;
  }

  /** Returns all the keys that a record can have, which includes those that a run leaves out. */
  static List<String> declared(String prefix, Class<?> record) throws IOException {
    List<String> keys = new ArrayList<>();
    collect(prefix, MAPPER.constructType(record), keys);
    return keys;
  }

  private static void collect(String prefix, JsonNode object, List<String> keys) {
    for (var property : object.properties()) {
      String path = prefix + property.getKey();
      keys.add(path);
      collect(path + ".", property.getValue(), keys);
      if (property.getValue().isArray()) {
        property.getValue().forEach(element -> collect(path + "[].", element, keys));
      }
    }
  }

  private static void collect(String prefix, JavaType type, List<String> keys)
      throws JsonMappingException {
    class Properties extends JsonObjectFormatVisitor.Base {
      @Override
      public void optionalProperty(BeanProperty property) throws JsonMappingException {
        String path = prefix + property.getName();
        keys.add(path);
        JavaType inner = property.getType();
        boolean list = inner.isContainerType();
        collect(path + (list ? "[]." : "."), list ? inner.getContentType() : inner, keys);
      }
    }
    MAPPER.acceptJsonFormatVisitor(
        type,
        new JsonFormatVisitorWrapper.Base() {
          @Override
          public JsonObjectFormatVisitor expectObjectFormat(JavaType object) {
            Properties properties = new Properties();
            properties.setProvider(getProvider());
            return properties;
          }
        });
  }
}
