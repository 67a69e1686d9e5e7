package org.frostwatch.agent.wall;

import org.frostwatch.agent.material.MaterialSpec;

/** One layer of the wall. */
public record Layer(MaterialSpec material, double thicknessMm) {}
