package org.frostwatch.agent.model.wall;

import org.frostwatch.agent.model.material.MaterialSpec;

/** One layer of the wall. */
public record Layer(MaterialSpec material, double thicknessMm) {}
