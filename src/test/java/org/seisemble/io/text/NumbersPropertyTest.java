package org.seisemble.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class NumbersPropertyTest {
  @Property(seed = "11", tries = 300)
  void whatAnyLocalePrintsIsReadBack(
      @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long hundredths) {
    double value = hundredths / 100.0;
    for (Locale locale :
        List.of(
            Locale.US,
            Locale.GERMANY,
            Locale.FRANCE,
            Locale.forLanguageTag("de-CH"),
            Locale.forLanguageTag("sv"))) {
      assertThat(Numbers.UNGROUPED.parse(String.format(locale, "%,.2f", value))).hasValue(value);
    }
  }
}
