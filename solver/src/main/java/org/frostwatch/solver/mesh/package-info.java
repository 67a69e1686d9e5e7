/** Triangle meshes of a cross-section, as a caller describes them. */
@NullMarked
package org.frostwatch.solver.mesh;

import org.jspecify.annotations.NullMarked;
