/** Drivers of I²C chips. They speak bytes, and know nothing of Pi4J. */
@NullMarked
package org.frostwatch.agent.input.sensor.i2c;

import org.jspecify.annotations.NullMarked;
