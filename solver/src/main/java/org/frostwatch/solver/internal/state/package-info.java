/** How the parts of a body write down their state. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.internal.state;
