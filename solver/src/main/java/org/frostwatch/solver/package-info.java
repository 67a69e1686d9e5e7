/** A layered wall under frost: build it, advance it under loads, and read, copy or restore its state. */
@NullMarked
package org.frostwatch.solver;

import org.jspecify.annotations.NullMarked;
