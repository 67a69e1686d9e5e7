/** The wall as the site file describes it, and the solver's model built from that. */
@NullMarked
package org.frostwatch.agent.model.wall;

import org.jspecify.annotations.NullMarked;
