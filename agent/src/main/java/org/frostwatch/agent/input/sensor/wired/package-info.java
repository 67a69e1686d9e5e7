/** The drivers of sensors on a cable: I²C chips, kernel devices and the rain gauge. */
@NullMarked
package org.frostwatch.agent.input.sensor.wired;

import org.jspecify.annotations.NullMarked;
