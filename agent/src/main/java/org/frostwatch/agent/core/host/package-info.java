/** The computer under the daemon: its clocks, its power supply and its service manager. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.core.host;
