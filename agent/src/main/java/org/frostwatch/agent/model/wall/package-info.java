/** The wall as the site file describes it, and the solver's model built from that. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.model.wall;
