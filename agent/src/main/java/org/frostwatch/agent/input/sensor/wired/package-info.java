/** Reads a sensor that may block, fail or hang, on a thread of its own. */
@NullMarked
package org.frostwatch.agent.input.sensor.wired;

import org.jspecify.annotations.NullMarked;
