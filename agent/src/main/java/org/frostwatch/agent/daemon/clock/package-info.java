/** Dates live readings on a computer whose clock boots stale and jumps. */
@NullMarked
package org.frostwatch.agent.daemon.clock;

import org.jspecify.annotations.NullMarked;
