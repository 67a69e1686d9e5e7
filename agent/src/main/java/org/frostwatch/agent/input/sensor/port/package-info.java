/** I²C buses and GPIO pins, and the Pi's own through Pi4J. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.sensor.port;
