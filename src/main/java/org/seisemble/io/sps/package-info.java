/** Land geometry in the SEG's Shell Processing Support format, revisions 0 and 2.1. */
@NullMarked
package org.seisemble.io.sps;

import org.jspecify.annotations.NullMarked;
