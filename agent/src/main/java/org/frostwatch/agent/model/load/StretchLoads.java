package org.frostwatch.agent.model.load;

import org.frostwatch.solver.load.Loads;

/**
 * The loads on one wall at both ends of a stretch, between which they change linearly.
 *
 * @param drivingRainMm the rain that reaches the wettest outer face within it
 */
public record StretchLoads(Loads start, Loads end, double drivingRainMm) {}
