/** Reads the meshes that Gmsh writes. */
@NullMarked
package org.frostwatch.agent.model.gmsh;

import org.jspecify.annotations.NullMarked;
