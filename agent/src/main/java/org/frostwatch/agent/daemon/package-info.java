/** The agent on the wall: a clock, sensors and a broker around the pipeline. */
@NullMarked
package org.frostwatch.agent.daemon;

import org.jspecify.annotations.NullMarked;
