package org.frostwatch.agent.core.toml;

/** One row of a two-column table. */
public record Row(double x, double y) {}
