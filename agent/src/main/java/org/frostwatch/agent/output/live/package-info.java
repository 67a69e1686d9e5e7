/** The pages of a running agent and of a fleet, and their figures for Prometheus. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.output.live;
