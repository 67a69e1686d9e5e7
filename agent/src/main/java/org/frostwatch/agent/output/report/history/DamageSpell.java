package org.frostwatch.agent.output.report.history;

import java.time.Instant;

/**
 * A frost in which damage grew.
 *
 * @param growth the most that was added at any one depth
 * @param hardest its moment of highest utilisation
 */
public record DamageSpell(Instant from, Instant to, double after, double growth, double reachMm, FrostLoad hardest) {}
