package org.frostwatch.agent.output.report.compare;

import org.frostwatch.agent.monitor.site.Site;

/** One of the walls that are compared. Its label says what sets it apart from the others. */
public record Variant(String label, Site site) {}
