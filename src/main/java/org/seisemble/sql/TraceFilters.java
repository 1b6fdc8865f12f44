package org.seisemble.sql;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Not;
import org.apache.spark.sql.sources.Or;

/**
 * Turns Spark's filters on numeric columns into tests that come before a trace's samples are
 * decoded. Spark does not repeat a test, so a filter is taken only where the two agree exactly: no
 * column holds a null, a filter that names one is left to Spark, NaN is the largest number, and the
 * two zeros are equal.
 */
record TraceFilters(Map<String, TraceColumn> columns) {
  /** Returns a filter's test, or nothing where Spark must apply it. */
  Optional<Predicate<TraceCursor>> test(Filter filter) {
    if (filter instanceof EqualTo is) {
      return compare(is.attribute(), is.value(), sign -> sign == 0);
    } else if (filter instanceof LessThan is) {
      return compare(is.attribute(), is.value(), sign -> sign < 0);
    } else if (filter instanceof LessThanOrEqual is) {
      return compare(is.attribute(), is.value(), sign -> sign <= 0);
    } else if (filter instanceof GreaterThan is) {
      return compare(is.attribute(), is.value(), sign -> sign > 0);
    } else if (filter instanceof GreaterThanOrEqual is) {
      return compare(is.attribute(), is.value(), sign -> sign >= 0);
    } else if (filter instanceof In is) {
      return among(is.attribute(), is.values());
    } else if (filter instanceof Not not) {
      return test(not.child()).map(Predicate::negate);
    } else if (filter instanceof And and) {
      return join(and.left(), and.right(), Predicate::and);
    } else if (filter instanceof Or or) {
      return join(or.left(), or.right(), Predicate::or);
    }
    return Optional.empty();
  }

  private Optional<Predicate<TraceCursor>> join(
      Filter left, Filter right, BinaryOperator<Predicate<TraceCursor>> operator) {
    return test(left).flatMap(first -> test(right).map(second -> operator.apply(first, second)));
  }

  private Optional<Predicate<TraceCursor>> compare(String name, Object value, IntPredicate holds) {
    if (!(value instanceof Number number)) {
      return Optional.empty();
    }
    double bound = number.doubleValue() + 0.0;
    return number(name).map(of -> at -> holds.test(Double.compare(of.applyAsDouble(at), bound)));
  }

  private Optional<Predicate<TraceCursor>> among(String name, Object[] values) {
    if (!Stream.of(values).allMatch(Number.class::isInstance)) {
      return Optional.empty();
    }
    double[] sorted =
        Stream.of(values).mapToDouble(v -> ((Number) v).doubleValue() + 0.0).sorted().toArray();
    return number(name).map(of -> at -> Arrays.binarySearch(sorted, of.applyAsDouble(at)) >= 0);
  }

  private Optional<ToDoubleFunction<TraceCursor>> number(String name) {
    return Optional.ofNullable(columns.get(name)).flatMap(TraceColumn::number);
  }
}
