/** The sensors of a site, sampled together: checked values out, and word of each sensor that fails or recovers. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.sensor;
