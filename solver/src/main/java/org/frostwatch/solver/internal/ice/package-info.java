/** The phases of water: vapour pressure, how much pore water freezes, and how hard the ice presses. */
@NullMarked
package org.frostwatch.solver.internal.ice;

import org.jspecify.annotations.NullMarked;
