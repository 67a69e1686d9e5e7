/** The drivers of sensors on a cable: I²C chips, kernel devices and the rain gauge. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.sensor.wired;
