/** What calibration prints, and its page. */
@NullMarked
package org.frostwatch.agent.output.report.calibration;

import org.jspecify.annotations.NullMarked;
