/** Drives the solver through the weather and the dated events, and says what became of the wall. */
@NullMarked
package org.frostwatch.agent.model.assess;

import org.jspecify.annotations.NullMarked;
