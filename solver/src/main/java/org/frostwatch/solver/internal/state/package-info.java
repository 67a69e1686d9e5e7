/** How the parts of a body write down their state. */
@NullMarked
package org.frostwatch.solver.internal.state;

import org.jspecify.annotations.NullMarked;
