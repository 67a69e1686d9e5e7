/** Drives the solver through the weather and the dated events, and says what became of the wall. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.model.assess;
