/** Fits a wall to its probes, proves the fit on data that it left out, and writes the result as a site file. */
@NullMarked
package org.frostwatch.agent.monitor.calibration;

import org.jspecify.annotations.NullMarked;
