package org.frostwatch.agent.report.compare;

import org.frostwatch.agent.site.Site;

/** One of the walls that are compared. Its label says what sets it apart from the others. */
public record Variant(String label, Site site) {}
