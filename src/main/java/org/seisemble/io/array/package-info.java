/** Arrays of numbers with no geometry: NumPy's .npy files, and raw ones whose size a job gives. */
@NullMarked
package org.seisemble.io.array;

import org.jspecify.annotations.NullMarked;
