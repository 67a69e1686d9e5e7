/** Keeps the daemon's database sound: checks it, backs it up, and replaces it when it is damaged. */
@org.jspecify.annotations.NullMarked
package org.frostwatch.agent.daemon.backup;
