/** The hardware, as little of it as drivers need: bytes on a bus, edges on a pin, and a pause. */
@NullMarked
package org.frostwatch.agent.input.sensor.port;

import org.jspecify.annotations.NullMarked;
