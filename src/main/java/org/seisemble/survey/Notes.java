package org.seisemble.survey;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.io.Location;

/** Gathers what a study has to say of its inputs while it reads them. */
public final class Notes {
  private final List<String> facts = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Adds a sentence on how an input was understood. */
  public void say(String sentence) {
    facts.add(sentence);
  }

  /** Adds a reader's remarks on a file, as one line. */
  public void say(Location file, List<String> remarks) {
    if (!remarks.isEmpty()) {
      say(file.fileName() + ": " + String.join(". ", remarks) + ".");
    }
  }

  /** Adds a sentence on something doubtful. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  /** The same about a file, given a sentence with no full stop. */
  public void warn(Location file, String remark) {
    warn(file.fileName() + ": " + remark + ".");
  }

  /** Adds all that others hold. */
  public void add(Notes others) {
    facts.addAll(others.facts);
    warnings.addAll(others.warnings);
  }

  public List<String> facts() {
    return List.copyOf(facts);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
