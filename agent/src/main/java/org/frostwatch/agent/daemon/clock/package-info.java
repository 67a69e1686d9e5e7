/** Dates live readings on a computer whose clock boots stale and jumps. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.daemon.clock;
