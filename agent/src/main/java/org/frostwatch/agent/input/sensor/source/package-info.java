/** What every kind of sensor has in common: how it is described, and how it hands over what it measured. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.sensor.source;
