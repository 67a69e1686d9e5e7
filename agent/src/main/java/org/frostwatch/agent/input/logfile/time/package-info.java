/** Time stamps become instants: first their fields as written, then their order and zone, from the whole file. */
@NullMarked
package org.frostwatch.agent.input.logfile.time;

import org.jspecify.annotations.NullMarked;
