/** The computer under the daemon: its clocks, its power supply and its service manager. */
@NullMarked
package org.frostwatch.agent.core.host;

import org.jspecify.annotations.NullMarked;
