/** Sensors that a kernel driver reads, and shows as files. */
@NullMarked
package org.frostwatch.agent.input.sensor.kernel;

import org.jspecify.annotations.NullMarked;
