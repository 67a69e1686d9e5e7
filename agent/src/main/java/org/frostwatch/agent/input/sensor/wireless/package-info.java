/** Sensors that reach the agent through a broker: one reader for JSON and bare numbers, whoever sends them. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.sensor.wireless;
