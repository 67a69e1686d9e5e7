package org.frostwatch.agent.toml;

/** One row of a two-column table. */
public record Row(double x, double y) {}
