/** From ice pressure to strain, damage and counted cycles. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.internal.damage;
