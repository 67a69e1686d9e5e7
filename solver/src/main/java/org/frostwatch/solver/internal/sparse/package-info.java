/** Factors of sparse matrices whose pattern never changes. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.internal.sparse;
