/** I²C buses and GPIO pins, and the Pi's own through Pi4J. */
@NullMarked
package org.frostwatch.agent.input.sensor.port;

import org.jspecify.annotations.NullMarked;
