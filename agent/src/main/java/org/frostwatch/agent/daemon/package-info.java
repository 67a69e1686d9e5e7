/** The agent on the wall: a clock, sensors and a broker around the pipeline. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.daemon;
