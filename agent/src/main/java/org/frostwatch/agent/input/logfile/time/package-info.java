/** Time stamps become instants: first their fields as written, then their order and zone, from the whole file. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.input.logfile.time;
