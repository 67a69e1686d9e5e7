/** Argument checks. */
@NullMarked
package org.frostwatch.solver.internal.check;

import org.jspecify.annotations.NullMarked;
