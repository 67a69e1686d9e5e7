/** Triangle meshes of a cross-section, as a caller describes them. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.mesh;
