/** From ice pressure to strain, damage and counted cycles. */
@NullMarked
package org.frostwatch.solver.internal.damage;

import org.jspecify.annotations.NullMarked;
