/** Equiprobable solutions of any linear inverse problem. This package is public API. */
@org.jspecify.annotations.NullMarked
package org.seisemble.engine.fill;
