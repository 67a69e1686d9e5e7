/** What acts on the faces of a wall. */
@NullMarked
package org.frostwatch.solver.load;

import org.jspecify.annotations.NullMarked;
