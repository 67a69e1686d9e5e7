/** Argument checks. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.internal.check;
