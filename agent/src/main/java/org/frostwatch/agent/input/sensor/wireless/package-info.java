/** Sensors that reach the agent through a broker: one reader for JSON and bare numbers, whoever sends them. */
@NullMarked
package org.frostwatch.agent.input.sensor.wireless;

import org.jspecify.annotations.NullMarked;
