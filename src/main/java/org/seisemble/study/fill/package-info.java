/** Missing data on maps and sections, by multiple realizations. */
@org.jspecify.annotations.NullMarked
package org.seisemble.study.fill;
