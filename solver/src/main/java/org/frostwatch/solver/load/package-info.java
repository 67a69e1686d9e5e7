/** What acts on the faces of a wall. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.load;
