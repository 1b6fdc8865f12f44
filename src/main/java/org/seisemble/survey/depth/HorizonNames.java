package org.seisemble.survey.depth;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** Matches the names that tops and jobs give to those of horizons. */
public final class HorizonNames {
  private HorizonNames() {}

  /**
   * Returns the index of a name, or else of the only one that differs in case, spaces or
   * underscores; -1 for none.
   */
  public static int find(List<String> names, String name) {
    if (names.contains(name)) {
      return names.indexOf(name);
    }
    List<String> keys = names.stream().map(HorizonNames::key).toList();
    int index = keys.indexOf(key(name));
    return index == keys.lastIndexOf(key(name)) ? index : -1;
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_-]", "");
  }
}
