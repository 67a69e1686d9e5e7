/** Coupled heat and moisture transport with freezing. */
@NullMarked
package org.frostwatch.solver.internal.transport;

import org.jspecify.annotations.NullMarked;
