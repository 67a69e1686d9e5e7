/** Meshes, reduced to the volumes and weighted edges that lumped linear elements leave. */
@NullMarked
package org.frostwatch.solver.internal.mesh;

import org.jspecify.annotations.NullMarked;
