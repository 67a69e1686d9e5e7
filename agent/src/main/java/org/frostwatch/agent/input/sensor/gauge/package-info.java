/** A tipping-bucket rain gauge on a GPIO pin. */
@NullMarked
package org.frostwatch.agent.input.sensor.gauge;

import org.jspecify.annotations.NullMarked;
