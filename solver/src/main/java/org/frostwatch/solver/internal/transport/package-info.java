/** Coupled heat and moisture transport with freezing. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.internal.transport;
