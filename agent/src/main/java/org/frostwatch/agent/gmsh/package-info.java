/** Reads the meshes that Gmsh writes. */
@NullMarked
package org.frostwatch.agent.gmsh;

import org.jspecify.annotations.NullMarked;
