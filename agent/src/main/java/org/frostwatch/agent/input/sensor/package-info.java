/** The sensors of a site, sampled together: checked values out, and word of each sensor that fails or recovers. */
@NullMarked
package org.frostwatch.agent.input.sensor;

import org.jspecify.annotations.NullMarked;
