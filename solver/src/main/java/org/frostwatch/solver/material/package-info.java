/** What a wall is made of. Every transport law is a curve that the caller may replace. */
@NullMarked
package org.frostwatch.solver.material;

import org.jspecify.annotations.NullMarked;
