/** A layered wall under frost: build it, advance it under loads, and read, copy or restore its state. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver;
