/** Meshes, reduced to the volumes and weighted edges that lumped linear elements leave. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.solver.internal.mesh;
