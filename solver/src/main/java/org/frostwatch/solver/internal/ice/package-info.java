/** The phases of water: vapour pressure, how much pore water freezes, and how hard the ice presses. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.internal.ice;
