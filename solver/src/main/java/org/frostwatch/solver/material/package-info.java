/** What a wall is made of. Every transport law is a curve that the caller may replace. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.material;
