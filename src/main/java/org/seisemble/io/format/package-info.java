/** The registry of file formats, which tells them apart by their content. */
@NullMarked
package org.seisemble.io.format;

import org.jspecify.annotations.NullMarked;
