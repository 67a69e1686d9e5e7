package org.frostwatch.agent.output.report.compare;

import java.util.Optional;
import org.frostwatch.agent.monitor.site.Site;

/**
 * One of the walls that are compared.
 *
 * @param label what sets it apart from the others
 * @param tried the solver's name for the part that holds a material on trial; all else is the old fabric
 */
public record Variant(String label, Site site, Optional<String> tried) {}
