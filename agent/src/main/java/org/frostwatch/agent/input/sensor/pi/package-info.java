/** The ports of a Raspberry Pi, through Pi4J. No other package names it. */
@NullMarked
package org.frostwatch.agent.input.sensor.pi;

import org.jspecify.annotations.NullMarked;
