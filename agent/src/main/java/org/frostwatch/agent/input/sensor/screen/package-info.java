/** The checks that stand between a sensor and the solver. Their thresholds are assumed, not fitted to data. */
@NullMarked
package org.frostwatch.agent.input.sensor.screen;

import org.jspecify.annotations.NullMarked;
